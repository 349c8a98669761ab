/** \file
 * The checks that a result can hold. The unit is that of demand and resistance; a check without one
 * compares pure numbers.
 */
#ifndef MASONRY_CHECKS_H
#define MASONRY_CHECKS_H

/** Records and checks of every standard. */
enum {
    /** Material properties. No check: it carries the values of masonry_material_properties(). */
    MASONRY_CHECK_PROPERTIES = 20001,
    /** Scope of the method. Its note gives the reason. */
    MASONRY_CHECK_SCOPE = 20002,
    /** Load that no check carries. */
    MASONRY_CHECK_LOAD_CARRIED = 20003,
    /** Normal force, in N. */
    MASONRY_CHECK_NORMAL_FORCE = 20004,
    /** Concentrated load, in N. */
    MASONRY_CHECK_CONCENTRATED_LOAD = 20005,
    /** Shear in the wall's plane, in N. */
    MASONRY_CHECK_SHEAR = 20006,
    /** Shear across the wall, in N. */
    MASONRY_CHECK_OUT_OF_PLANE_SHEAR = 20007,
    /** Horizontal arch, in Pa. */
    MASONRY_CHECK_HORIZONTAL_ARCH = 20008,
    /** Edge strain. */
    MASONRY_CHECK_EDGE_STRAIN = 20009,
    /** Head joints filled with mortar. */
    MASONRY_CHECK_FILLED_HEAD_JOINTS = 20010,
    /** Least thickness, in m. */
    MASONRY_CHECK_LEAST_THICKNESS = 20011,
    /** Least bearing depth, in m. */
    MASONRY_CHECK_LEAST_BEARING = 20012,
    /** Greatest slenderness. */
    MASONRY_CHECK_SLENDERNESS = 20013,
    /** Load combinations. No check: it carries their number. */
    MASONRY_CHECK_COMBINATIONS = 20014
};

/** Checks of SIA 266. */
enum {
    /** Second-order state. It carries the values of masonry_analyse(), and verifies nothing. */
    MASONRY_CHECK_STATE = 20101,
    /** Stability, simple check, in m. */
    MASONRY_CHECK_BUCKLING = 20102,
    /** Imposed rotation, in rad. */
    MASONRY_CHECK_ROTATION = 20103,
    /** Bearing of a partly bearing slab, in N. */
    MASONRY_CHECK_BEARING = 20104,
    /** Normal force with lateral load, in N. */
    MASONRY_CHECK_NORMAL_FORCE_WITH_LATERAL = 20105,
    /** Lateral load. The resistance is the factor on it that exhausts the wall. */
    MASONRY_CHECK_LATERAL_LOAD = 20106,
    /** All storeys together. The resistance is the factor on the normal forces that exhausts one of
     * them. */
    MASONRY_CHECK_STACK = 20107,
    /** Crack width, in m. */
    MASONRY_CHECK_CRACK_WIDTH = 20108,
    /** Vertical bending of reinforced masonry, in N m. */
    MASONRY_CHECK_BENDING = 20109,
    /** Inclined strut, simple check, in N. */
    MASONRY_CHECK_SHEAR_STRUT = 20110,
    /** Sliding, simple check, in N. */
    MASONRY_CHECK_SLIDING = 20111,
    /** Storey drift, in m. */
    MASONRY_CHECK_DRIFT = 20112,
    /** Deflection for first-order theory, in m. */
    MASONRY_CHECK_FIRST_ORDER_DEFLECTION = 20113,
    /** Vertical arch. The resistance is the factor on the lateral load that exhausts it. */
    MASONRY_CHECK_VERTICAL_ARCH = 20114,
    /** Horizontal bending of reinforced masonry, in N m/m. */
    MASONRY_CHECK_HORIZONTAL_BENDING = 20115,
    /** Least reinforcement, in N m/m. */
    MASONRY_CHECK_LEAST_REINFORCEMENT = 20116,
    /** Thickness for fire resistance, in m. */
    MASONRY_CHECK_FIRE_THICKNESS = 20117,
    /** Width of a pier in a fire, in m. */
    MASONRY_CHECK_FIRE_PIER_WIDTH = 20118,
    /** Section of a pier in a fire, in m². */
    MASONRY_CHECK_FIRE_PIER_AREA = 20119,
    /** Overlap of the units along the wall, in m. */
    MASONRY_CHECK_OVERLAP = 20120,
    /** Overlap of the units across the wall, in m. */
    MASONRY_CHECK_TRANSVERSE_OVERLAP = 20121,
    /** Cover of the vertical bars, in m. */
    MASONRY_CHECK_STEEL_COVER = 20122,
    /** Cover of the bed joint bars to the face, in m. */
    MASONRY_CHECK_BED_JOINT_COVER = 20123,
    /** Cover of the bed joint bars to the units, in m. */
    MASONRY_CHECK_BED_JOINT_CLEARANCE = 20124,
    /** Anchorage length, in m. */
    MASONRY_CHECK_ANCHORAGE = 20125,
    /** Least strength of the units, in Pa. */
    MASONRY_CHECK_UNIT_STRENGTH = 20126,
    /** Least strength of the mortar, in Pa. */
    MASONRY_CHECK_MORTAR_STRENGTH = 20127,
    /** Thin-bed mortar for aerated concrete. */
    MASONRY_CHECK_THIN_BED_MORTAR = 20128,
    /** Load level for the default drift limit. */
    MASONRY_CHECK_SEISMIC_LOAD_LEVEL = 20129,
    /** Increased deformation capacity. */
    MASONRY_CHECK_DEFORMATION_CAPACITY = 20130,
    /** Behaviour factor. No check: it carries q. */
    MASONRY_CHECK_BEHAVIOUR_FACTOR = 20131,
    /** Cracked stiffness. No check: it carries the stiffness. */
    MASONRY_CHECK_WALL_STIFFNESS = 20132,
    /** Target displacement of the building, in m. */
    MASONRY_CHECK_DISPLACEMENT = 20133,
    /** Earthquake. The resistance is the compliance factor. */
    MASONRY_CHECK_COMPLIANCE = 20134
};

/** Checks of the German codes. */
enum {
    /** Bending about the strong axis, in N. */
    MASONRY_CHECK_STRONG_AXIS = 20201,
    /** Crushing in shear, in N. */
    MASONRY_CHECK_SHEAR_CRUSHING = 20202,
    /** Overturning of single units, in N. */
    MASONRY_CHECK_UNIT_OVERTURNING = 20203,
    /** Normal force with the accidental 0.5 kN, in N. */
    MASONRY_CHECK_ACCIDENTAL_LOAD = 20204,
    /** Flexural tension, in N m/m. */
    MASONRY_CHECK_FLEXURE = 20205,
    /** Eccentricity across the wall, in m. */
    MASONRY_CHECK_ECCENTRICITY = 20206,
    /** Eccentricity along the wall, in m. */
    MASONRY_CHECK_IN_PLANE_ECCENTRICITY = 20207,
    /** Least normal force of a basement wall, in N. */
    MASONRY_CHECK_BASEMENT_LEAST_FORCE = 20208,
    /** Greatest normal force of a basement wall, in N. */
    MASONRY_CHECK_BASEMENT_GREATEST_FORCE = 20209,
    /** Least normal force under wind, in N. */
    MASONRY_CHECK_WIND_LEAST_FORCE = 20210,
    /** Sway of the building. */
    MASONRY_CHECK_SWAY = 20211,
    /** Least section, in m². */
    MASONRY_CHECK_LEAST_AREA = 20212,
    /** Greatest height of the building, in m. */
    MASONRY_CHECK_BUILDING_HEIGHT = 20213,
    /** Greatest number of storeys. */
    MASONRY_CHECK_BUILDING_STOREYS = 20214,
    /** Greatest clear height, in m. */
    MASONRY_CHECK_WALL_HEIGHT = 20215,
    /** Greatest slab span, in m. */
    MASONRY_CHECK_SLAB_SPAN = 20216,
    /** Greatest imposed load, in Pa. */
    MASONRY_CHECK_IMPOSED_LOAD = 20217,
    /** Greatest wind pressure, in Pa. */
    MASONRY_CHECK_WIND_PRESSURE = 20218,
    /** Greatest height of the fill, in m. */
    MASONRY_CHECK_FILL_HEIGHT = 20219,
    /** Greatest surcharge, in Pa. */
    MASONRY_CHECK_SURCHARGE = 20220,
    /** Least overlap over unit height. */
    MASONRY_CHECK_OVERLAP_RATIO = 20221,
    /** Greatest height over length of the units. */
    MASONRY_CHECK_UNIT_SHAPE = 20222,
    /** Greatest eccentricity of the concentrated load, in m. */
    MASONRY_CHECK_PAD_ECCENTRICITY = 20223,
    /** Greatest eccentricity over the section's depth. */
    MASONRY_CHECK_GAPING = 20224,
    /** Greatest earth pressure coefficient, a pure number. */
    MASONRY_CHECK_FILL_COEFFICIENT = 20225,
    /** Greatest unit weight of the fill, in N/m³. */
    MASONRY_CHECK_FILL_WEIGHT = 20226
};

#endif
