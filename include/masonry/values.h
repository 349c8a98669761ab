/** \file
 * The values and curves that a check returns beside its verdict.
 */
#ifndef MASONRY_VALUES_H
#define MASONRY_VALUES_H

/** Values of a check, for masonry_result_check_value(). */
enum {
    /** Characteristic strength normal to the bed joints f_xk, in Pa. */
    MASONRY_VALUE_F_XK = 30001,
    /** Design strength normal to the bed joints f_xd, in Pa. */
    MASONRY_VALUE_F_XD = 30002,
    /** Design strength normal to the head joints f_yd, in Pa. */
    MASONRY_VALUE_F_YD = 30003,
    /** Flexural strength normal to the bed joints f_fxk, in Pa. */
    MASONRY_VALUE_F_FXK = 30004,
    /** Characteristic modulus E_xk, in Pa. */
    MASONRY_VALUE_E_XK = 30005,
    /** Design modulus E_xd, in Pa. */
    MASONRY_VALUE_E_XD = 30006,
    /** Characteristic shear modulus G_k, in Pa. */
    MASONRY_VALUE_G_K = 30007,
    /** Design shear modulus G_d, in Pa. */
    MASONRY_VALUE_G_D = 30008,
    /** Final creep coefficient φ, a pure number. */
    MASONRY_VALUE_CREEP = 30009,
    /** Final shrinkage or moisture strain ε_s, a pure number. */
    MASONRY_VALUE_SHRINKAGE = 30010,
    /** Coefficient of thermal expansion α_T, in 1/K. */
    MASONRY_VALUE_THERMAL_EXPANSION = 30011,
    /** Thickness t, in m. */
    MASONRY_VALUE_THICKNESS = 30012,
    /** Height h, in m. */
    MASONRY_VALUE_HEIGHT = 30013,
    /** Buckling length h_cr, in m. */
    MASONRY_VALUE_BUCKLING_LENGTH = 30014,
    /** Reference height h_E, in m. */
    MASONRY_VALUE_REFERENCE_HEIGHT = 30015,
    /** Normal force over squash load n, a pure number. */
    MASONRY_VALUE_LOAD_LEVEL = 30016,
    /** Resistance over squash load k_N, a pure number. */
    MASONRY_VALUE_K_N = 30017,
    /** Factor of the crack width k_r, a pure number. */
    MASONRY_VALUE_K_R = 30018,
    /** Gain in strength under a partial load k_m, a pure number. */
    MASONRY_VALUE_K_M = 30019,
    /** Eccentricity at the top e_top, in m. */
    MASONRY_VALUE_TOP_ECCENTRICITY = 30020,
    /** Eccentricity at mid-height e_mid, in m. */
    MASONRY_VALUE_MID_ECCENTRICITY = 30021,
    /** Eccentricity at the base e_base, in m. */
    MASONRY_VALUE_BASE_ECCENTRICITY = 30022,
    /** Largest magnitude of the eccentricity e_max, in m. */
    MASONRY_VALUE_MAX_ECCENTRICITY = 30023,
    /** Height of the governing section x, in m. */
    MASONRY_VALUE_GOVERNING_HEIGHT = 30024,
    /** Height at which the wall fails x_u, in m. */
    MASONRY_VALUE_FAILURE_HEIGHT = 30025,
    /** Index of the storey that fails first i, a pure number. The lowest is 0. */
    MASONRY_VALUE_GOVERNING_STOREY = 30026,
    /** Deflection at mid-height w_mid, in m. */
    MASONRY_VALUE_MID_DEFLECTION = 30027,
    /** Rotation of the top θ_top, in rad. With that of a hinge, so it is the joint's. */
    MASONRY_VALUE_TOP_ROTATION = 30028,
    /** Rotation of the base θ_base, in rad. With that of a hinge, so it is the joint's. */
    MASONRY_VALUE_BASE_ROTATION = 30029,
    /** Moment at the top M_top, in N m. */
    MASONRY_VALUE_TOP_MOMENT = 30030,
    /** Moment at the base M_base, in N m. */
    MASONRY_VALUE_BASE_MOMENT = 30031,
    /** Free rotation of the slab θ_0, in rad. */
    MASONRY_VALUE_SLAB_ROTATION = 30032,
    /** Moment at the base of the wall above M_above, in N m. */
    MASONRY_VALUE_ABOVE_MOMENT = 30033,
    /** Moment at the top of the wall below M_below, in N m. */
    MASONRY_VALUE_BELOW_MOMENT = 30034,
    /** Restraint moment of the front slab at the top M_D,top,front, in N m. */
    MASONRY_VALUE_TOP_FRONT_SLAB_MOMENT = 30035,
    /** Restraint moment of the back slab at the top M_D,top,back, in N m. */
    MASONRY_VALUE_TOP_BACK_SLAB_MOMENT = 30036,
    /** Restraint moment of the front slab at the base M_D,base,front, in N m. */
    MASONRY_VALUE_BASE_FRONT_SLAB_MOMENT = 30037,
    /** Restraint moment of the back slab at the base M_D,base,back, in N m. */
    MASONRY_VALUE_BASE_BACK_SLAB_MOMENT = 30038,
    /** Factor on the normal force that exhausts the wall λ_N, a pure number. */
    MASONRY_VALUE_NORMAL_FORCE_FACTOR = 30039,
    /** Least factor on the normal force that still holds the lateral load λ_N,min, a pure number.
     */
    MASONRY_VALUE_LEAST_NORMAL_FORCE_FACTOR = 30040,
    /** Factor on the lateral load that exhausts the wall λ_q, a pure number. */
    MASONRY_VALUE_LATERAL_FACTOR = 30041,
    /** Length l, in m. */
    MASONRY_VALUE_LENGTH = 30042,
    /** Normal force of the check N, in N. */
    MASONRY_VALUE_NORMAL_FORCE = 30043,
    /** Moment of the check M, in N m. */
    MASONRY_VALUE_MOMENT = 30044,
    /** Reduced thickness t_nom, in m. */
    MASONRY_VALUE_NOMINAL_THICKNESS = 30045,
    /** Shear resistance over l_1 t_nom f_yd k_V, a pure number. */
    MASONRY_VALUE_K_V = 30046,
    /** Slope of the inclined strut from the vertical tan α, a pure number. */
    MASONRY_VALUE_STRUT_SLOPE = 30047,
    /** Vertical force of the inclined strut N_a, in N. */
    MASONRY_VALUE_STRUT_FORCE = 30048,
    /** Horizontal width of the inclined strut b_a, in m. */
    MASONRY_VALUE_STRUT_WIDTH = 30049,
    /** Middle of the inclined strut at the top y_a, in m. From the wall's middle, positive with V.
     */
    MASONRY_VALUE_STRUT_POSITION = 30050,
    /** Width of the vertical strut b_v, in m. */
    MASONRY_VALUE_POST_WIDTH = 30051,
    /** Middle of the vertical strut y_v, in m. */
    MASONRY_VALUE_POST_POSITION = 30052,
    /** Thrust of the arch per height, which the supports must take H, in N/m. */
    MASONRY_VALUE_ARCH_THRUST = 30053,
    /** Required reinforcement a_s,req, in m²/m. Infinite if the compression zone would pass t/4. */
    MASONRY_VALUE_REQUIRED_STEEL = 30054,
    /** Depth of the compression zone y, in m. */
    MASONRY_VALUE_COMPRESSION_ZONE = 30055,
    /** Behaviour factor q, a pure number. */
    MASONRY_VALUE_BEHAVIOUR_FACTOR = 30056,
    /** Cracked stiffness in the wall's plane k, in N/m. */
    MASONRY_VALUE_STIFFNESS = 30057,
    /** Shear resistance V_Rd, in N. */
    MASONRY_VALUE_SHEAR_RESISTANCE = 30058,
    /** Period of the equivalent oscillator T*, in s. */
    MASONRY_VALUE_PERIOD = 30059,
    /** Target displacement of the roof d_t, in m. */
    MASONRY_VALUE_TARGET_DISPLACEMENT = 30060,
    /** Displacement capacity of the roof d_u, in m. */
    MASONRY_VALUE_ULTIMATE_DISPLACEMENT = 30061,
    /** Compliance factor α_eff, a pure number. */
    MASONRY_VALUE_COMPLIANCE = 30062,
    /** Characteristic strength f_k, in Pa. */
    MASONRY_VALUE_F_K = 30063,
    /** Design strength f_d, in Pa. */
    MASONRY_VALUE_F_D = 30064,
    /** Modulus of elasticity E, in Pa. */
    MASONRY_VALUE_MODULUS = 30065,
    /** Modulus for buckling E_0, in Pa. */
    MASONRY_VALUE_BUCKLING_MODULUS = 30066,
    /** Flexural and tensile strength along the bed joints f_xk2, in Pa. */
    MASONRY_VALUE_F_XK2 = 30067,
    /** Characteristic shear strength f_vk, in Pa. */
    MASONRY_VALUE_F_VK = 30068,
    /** Reduction factor Φ, a pure number. */
    MASONRY_VALUE_PHI = 30069,
    /** Gain in strength under a concentrated load β, a pure number. */
    MASONRY_VALUE_BETA = 30070,
    /** Compressed length l_c, in m. */
    MASONRY_VALUE_COMPRESSED_LENGTH = 30071,
    /** Larger edge stress σ_max, in Pa. */
    MASONRY_VALUE_MAX_EDGE_STRESS = 30072,
    /** Smaller edge stress σ_min, in Pa. */
    MASONRY_VALUE_MIN_EDGE_STRESS = 30073,
    /** Out-of-plumb of the building α_a1, in rad. */
    MASONRY_VALUE_OUT_OF_PLUMB = 30074,
    /** Horizontal force from the out-of-plumb H_S, in N. */
    MASONRY_VALUE_OUT_OF_PLUMB_FORCE = 30075,
    /** Number of combinations verified n, a pure number. */
    MASONRY_VALUE_CASE_COUNT = 30076,
    /** Buckling length of the German codes h_ef, in m. */
    MASONRY_VALUE_EFFECTIVE_HEIGHT = 30077
};

/** Curves of a check, for masonry_result_check_curve(). They need tracing. */
enum {
    /** Thrust line: x in m, e in m. */
    MASONRY_CURVE_ECCENTRICITY = 40001,
    /** Limit of the eccentricity: x in m, the limit's magnitude in m. */
    MASONRY_CURVE_ECCENTRICITY_LIMIT = 40002,
    /** Deflection: x in m, w in m. */
    MASONRY_CURVE_DEFLECTION = 40003,
    /** Bending moment: x in m, M in N m. */
    MASONRY_CURVE_MOMENT = 40004,
    /** Curvature: x in m, χ in 1/m. */
    MASONRY_CURVE_CURVATURE = 40005,
    /** Eccentricity at the top against its rotation: θ_top in rad, e_top in m. */
    MASONRY_CURVE_END_ECCENTRICITY = 40006,
    /** Walls at the top junction: θ_top in rad, the sum M_w of Figur 18 in N m. */
    MASONRY_CURVE_TOP_WALLS = 40007,
    /** Slabs at the top junction: θ_top in rad, the sum M_D of Figur 18 in N m. */
    MASONRY_CURVE_TOP_SLABS = 40008,
    /** Walls at the base junction: −θ_base in rad, the sum M_w of Figur 18 in N m. */
    MASONRY_CURVE_BASE_WALLS = 40009,
    /** Slabs at the base junction: −θ_base in rad, the sum M_D of Figur 18 in N m. */
    MASONRY_CURVE_BASE_SLABS = 40010,
    /** Inclined strut: its corners, y and x in m. */
    MASONRY_CURVE_STRUT = 40011,
    /** Vertical strut: its corners, y and x in m. */
    MASONRY_CURVE_POST = 40012,
    /** N–V interaction: N and V_Rd in N, under the same M_z1 and t_nom. */
    MASONRY_CURVE_SHEAR_INTERACTION = 40013,
    /** M–N interaction: M_Rd in N m and N in N, around both signs. */
    MASONRY_CURVE_BENDING_INTERACTION = 40014,
    /** Capacity curve: the roof's displacement in m, the base shear in N. */
    MASONRY_CURVE_CAPACITY = 40015
};

#endif
