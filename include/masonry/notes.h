/** \file
 * The notes that a result can hold, with their English texts.
 */
#ifndef MASONRY_NOTES_H
#define MASONRY_NOTES_H

/** Notes on the inputs. */
enum {
    /** Default used for <em>input</em>: <em>a</em>. */
    MASONRY_NOTE_DEFAULT = 50001,
    /** Unconfirmed value used for <em>input</em>: <em>a</em>. No published source was found for it;
     * give your own to replace it. */
    MASONRY_NOTE_UNCONFIRMED = 50002,
    /** Given, but not used by this method: <em>input</em>. */
    MASONRY_NOTE_UNUSED = 50003,
    /** No check of this method carries <em>input</em> = <em>a</em>. */
    MASONRY_NOTE_NOT_CARRIED = 50004,
    /** Very small: <em>input</em> = <em>a</em>. Forces are in N and pressures in Pa. */
    MASONRY_NOTE_SMALL_LOAD = 50005
};

/** Why a check is outside the scope or not applicable. */
enum {
    /** The method's limit is passed: <em>a</em> against <em>b</em>. */
    MASONRY_NOTE_LIMIT_PASSED = 50101,
    /** The method has no check for this design situation. */
    MASONRY_NOTE_SITUATION = 50102,
    /** The method needs a wall held at its top and its base. */
    MASONRY_NOTE_FREE_STANDING = 50103,
    /** The chosen method does not cover this wall's ends, bow, section or lateral load; choose
     * second-order theory. */
    MASONRY_NOTE_NEEDS_SECOND_ORDER = 50104,
    /** Eq. 4 holds for a centric load; the pad is <em>a</em> off the axis. */
    MASONRY_NOTE_PAD_NOT_CENTRIC = 50105,
    /** The joint turns beyond the ends of the slab's curve. */
    MASONRY_NOTE_SLAB_CURVE_ENDS = 50106,
    /** The stack has no stable state, so this wall could not be verified. */
    MASONRY_NOTE_NO_STATE = 50107,
    /** The chosen standard has no rules for this call. */
    MASONRY_NOTE_OTHER_STANDARD = 50108,
    /** The method does not cover a wall in net tension. */
    MASONRY_NOTE_TENSION = 50109,
    /** Nothing loads the wall along its height. */
    MASONRY_NOTE_UNLOADED = 50110,
    /** Tabelle 9 has no ζ for a wall that may bend in single curvature; choose second-order theory.
     */
    MASONRY_NOTE_SINGLE_CURVATURE = 50111,
    /** A horizontal span takes pressures, not line loads. */
    MASONRY_NOTE_HORIZONTAL_LINE_LOAD = 50112,
    /** The standard gives no crack width for a horizontal arch. */
    MASONRY_NOTE_ARCH_IN_SERVICE = 50113,
    /** Tendons that are not guided laterally move within the section, which the analysis does not
     * follow. */
    MASONRY_NOTE_UNGUIDED_TENDONS = 50114,
    /** The standard's table does not cover this masonry. */
    MASONRY_NOTE_NOT_TABULATED = 50115,
    /** A wall of class EI bears no load, but this one does. */
    MASONRY_NOTE_LOADED_PARTITION = 50116,
    /** Not required in this case. */
    MASONRY_NOTE_NOT_REQUIRED = 50117,
    /** A horizontal span and shear in the wall's plane both use f_yd, and the standard does not
     * combine them. */
    MASONRY_NOTE_ARCH_WITH_SHEAR = 50118,
    /** No wall of this direction has a shear force; the force-based method needs the design forces.
     */
    MASONRY_NOTE_NO_SEISMIC_FORCE = 50119,
    /** The standard gives no f_k for this unit, class and mortar; give it directly. */
    MASONRY_NOTE_NO_STRENGTH = 50120,
    /** The method takes no imposed rotation; give the slabs or the end moment. */
    MASONRY_NOTE_NO_ROTATION = 50121,
    /** A free-standing wall needs a clamped base. */
    MASONRY_NOTE_NEEDS_CLAMP = 50122,
    /** The method needs a slab at the top of the wall. */
    MASONRY_NOTE_NEEDS_SLAB = 50123,
    /** This standard lacks the chosen method for basement walls, or the method allows no lateral
     * load besides the earth. */
    MASONRY_NOTE_BASEMENT_METHOD = 50124,
    /** The simplified method covers only wind on an outer wall as lateral load. */
    MASONRY_NOTE_NOT_WIND = 50125,
    /** f_xk1 counts only for unloaded walls of precision elements under wind. */
    MASONRY_NOTE_NOT_INFILL = 50126
};

/** Methods and this library's own rules, where a result rests on them. */
enum {
    /** Figur 3 and 4 and the systems of Anhang A are reconstructed from a secondary source. */
    MASONRY_NOTE_RECONSTRUCTED = 50201,
    /** Solved in closed form. */
    MASONRY_NOTE_CLOSED_FORM = 50202,
    /** Solved by numerical integration. */
    MASONRY_NOTE_INTEGRATED = 50203,
    /** The factor √(1 − n/2) on the stiffness is unconfirmed. */
    MASONRY_NOTE_SOFTENED = 50204,
    /** Own rule for an imposed rotation: the wall may not lean on the slab, a hinge in the span
     * allows 0.75 t/h, and the first failure from N = 0 upward counts. */
    MASONRY_NOTE_CASE_V = 50205,
    /** Own rule: rotation beyond e = t/2 opens the joint as a rigid body. */
    MASONRY_NOTE_RIGID_OPENING = 50206,
    /** Own rule for Figur 6: the stress block must fit on the slab's bearing. */
    MASONRY_NOTE_PARTLY_BEARING = 50207,
    /** The rules for l_1 and h_cr are read from the labels of the KSV brochure's sketches. */
    MASONRY_NOTE_KSV_RULES = 50208,
    /** Own rule: the wall is also verified under the concentrated load, spread at 60° down to
     * mid-height. */
    MASONRY_NOTE_LOAD_SPREAD = 50209,
    /** No normal force that was tried holds the lateral load; the resistance shown is that without
     * it. */
    MASONRY_NOTE_NO_LATERAL_RESISTANCE = 50210,
    /** Figur 7 and 9 are read from the text as two straight struts; no printed k_V was compared. */
    MASONRY_NOTE_TWO_STRUTS = 50211,
    /** Own rule: the shear is verified with the normal force of the top and with that of the base.
     */
    MASONRY_NOTE_FORCE_RANGE = 50212,
    /** The supports must take the arch's thrust without yielding; that is not verified here. */
    MASONRY_NOTE_THRUST = 50213,
    /** Own rule: with a normal force too, bars count only while the compression zone is at most
     * t/4. */
    MASONRY_NOTE_BARS_LIMITED = 50214,
    /** The plaster does not count, because the head joints are not filled. */
    MASONRY_NOTE_PLASTER_IGNORED = 50215,
    /** Rules of detailing are checked as far as their inputs are given. */
    MASONRY_NOTE_DETAILING_PARTIAL = 50216,
    /** Own model: rigid floors translate without torsion, the lowest storey fails, and the capacity
     * ends when the base shear falls below 80 % of its peak. */
    MASONRY_NOTE_PUSHOVER = 50217,
    /** The wall has no second-order state, so the bending check and the required reinforcement use
     * the first-order moment. */
    MASONRY_NOTE_FIRST_ORDER_MOMENT = 50218,
    /** The crack width is found with E_xk; creep of the masonry is not added. */
    MASONRY_NOTE_NO_CREEP = 50219,
    /** The walls are verified under the forces given; these are not compared with the spectrum. */
    MASONRY_NOTE_GIVEN_SEISMIC_FORCES = 50220,
    /** The joint moment follows an unconfirmed form of NA.C.1; give the end moment to replace it.
     */
    MASONRY_NOTE_FRAME = 50221,
    /** The joint's eccentricity exceeds a third of the thickness, so cracks must be met by
     * detailing. */
    MASONRY_NOTE_EDGE_BLOCK = 50222,
    /** An overlap of at least 0.4 of the unit's height is assumed. */
    MASONRY_NOTE_REGULAR_BOND = 50223,
    /** The held ends do not count: they are too far apart, or a chase interrupts the wall. */
    MASONRY_NOTE_EDGES_IGNORED = 50224,
    /** Within the method's limits, wind on the wall needs no check of its bending. */
    MASONRY_NOTE_WIND_COVERED = 50225,
    /** Not verified: the basement's slab acts as a diaphragm, the ground does not rise, and the
     * fill goes in under the full load. */
    MASONRY_NOTE_BASEMENT_CONDITIONS = 50226,
    /** The joint gapes and the initial shear strength counts, so the edge strain must be verified
     * under the characteristic combination. */
    MASONRY_NOTE_NEEDS_SERVICE = 50227,
    /** The limits of the 2012 edition are applied; those of 2019 allow taller walls, but were not
     * available. */
    MASONRY_NOTE_LIMITS_OF_2012 = 50228,
    /** DIN 1053-100 is superseded, and serves existing buildings. */
    MASONRY_NOTE_SUPERSEDED = 50229,
    /** All combinations were verified; those that govern a check are shown. */
    MASONRY_NOTE_GOVERNING_CASES = 50230
};

#endif
