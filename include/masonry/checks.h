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
    MASONRY_CHECK_CONCENTRATED_LOAD = 20005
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
    MASONRY_CHECK_BENDING = 20109
};

#endif
