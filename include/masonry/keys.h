/** \file
 * The keys of all inputs. masonry_key_range() gives their limits. A key without a default is needed
 * only where a check reads it.
 */
#ifndef MASONRY_KEYS_H
#define MASONRY_KEYS_H

/** Keys of a material. */
enum {
    /** Kind of masonry to SIA 266: #MASONRY_SIA266_MB to #MASONRY_SIA266_OTHER. */
    MASONRY_MATERIAL_SIA266_TYPE = 1001,
    /** Declared strength normal to the bed joints f_xk, in Pa. Giving f_xk, f_yk or E_xk makes the
     * masonry declared, and then all three are needed. Their lower limits are those of SIA
     * 266, 3.1.3.1. */
    MASONRY_MATERIAL_F_XK = 1002,
    /** Declared strength normal to the head joints f_yk, in Pa. It holds for the head joints as
     * they are built. */
    MASONRY_MATERIAL_F_YK = 1003,
    /** Declared modulus of elasticity E_xk, in Pa. */
    MASONRY_MATERIAL_E_XK = 1004,
    /** Flexural strength normal to the bed joints f_fxk, in Pa. Standard masonry takes it from
     * Tabelle 1. */
    MASONRY_MATERIAL_F_FXK = 1005,
    /** Design coefficient of friction in the bed joints μ_d, a pure number. Default 0.6. SIA
     * 266, 4.2.1.3. */
    MASONRY_MATERIAL_FRICTION = 1006,
    /** Head joints filled with mortar: #MASONRY_NO or #MASONRY_YES. Default #MASONRY_NO. */
    MASONRY_MATERIAL_FILLED_HEAD_JOINTS = 1007,
    /** Bonded masonry, more than one unit thick: #MASONRY_NO or #MASONRY_YES. Default #MASONRY_NO.
     */
    MASONRY_MATERIAL_BONDED = 1008,
    /** Height of a course h_0, in m. One unit and one bed joint. */
    MASONRY_MATERIAL_COURSE_HEIGHT = 1009,
    /** Final creep coefficient φ, a pure number. By default from the standard's table. */
    MASONRY_MATERIAL_CREEP = 1010,
    /** Length of a unit l_u, in m. */
    MASONRY_MATERIAL_UNIT_LENGTH = 1011,
    /** Height of a unit h_u, in m. */
    MASONRY_MATERIAL_UNIT_HEIGHT = 1012,
    /** Overlap of the units along the wall l_ol, in m. */
    MASONRY_MATERIAL_OVERLAP = 1013,
    /** Overlap of the units across the wall, in m. Of bonded masonry. */
    MASONRY_MATERIAL_TRANSVERSE_OVERLAP = 1014,
    /** Characteristic strength of the units f_bk, in Pa. For the minimums of SIA 266, 3.2. */
    MASONRY_MATERIAL_UNIT_STRENGTH = 1015,
    /** Characteristic strength of the mortar f_mk, in Pa. For the minimums of SIA 266, 3.3. */
    MASONRY_MATERIAL_MORTAR_STRENGTH = 1016,
    /** Mortar: #MASONRY_MORTAR_I to #MASONRY_MORTAR_THIN_BED. */
    MASONRY_MATERIAL_MORTAR = 1017,
    /** Flexural strength normal to the head joints f_fyk, in Pa. For the least horizontal
     * reinforcement. */
    MASONRY_MATERIAL_F_FYK = 1018,
    /** Design yield strength of the bars f_sd, in Pa. Default 435e6. */
    MASONRY_MATERIAL_STEEL_STRENGTH = 1019,
    /** Modulus of the bars E_s, in Pa. Default 205e9. */
    MASONRY_MATERIAL_STEEL_MODULUS = 1020,
    /** Tested storey drift at failure δ_u, a pure number. From 0.02 on, the masonry has increased
     * deformation capacity (SIA 266, 4.7.2). */
    MASONRY_MATERIAL_DRIFT_CAPACITY = 1021,
    /** Kind of unit: #MASONRY_UNIT_CLAY_PERFORATED to #MASONRY_UNIT_AERATED_CONCRETE. For the
     * German codes. */
    MASONRY_MATERIAL_UNIT = 1022,
    /** Strength class of the units, a pure number. 2, 4, 6, 8, 10, 12, 16, 20, 28, 36, 48 or 60. */
    MASONRY_MATERIAL_UNIT_CLASS = 1023,
    /** Mean strength of the units f_st, in Pa. By default 1.25 times the class. */
    MASONRY_MATERIAL_F_ST = 1024,
    /** Characteristic strength f_k, in Pa. For the German codes. By default from unit, class and
     * mortar. */
    MASONRY_MATERIAL_F_K = 1025,
    /** Permissible stress of an older approval σ_0, in Pa. It gives f_k = 3.14 σ_0. */
    MASONRY_MATERIAL_SIGMA_0 = 1026,
    /** Characteristic strength along the bed joints f_k,∥, in Pa. By default from the units'
     * strength in that direction. */
    MASONRY_MATERIAL_F_K_PARALLEL = 1027,
    /** Strength of the units along the bed joints f_b,∥, in Pa. */
    MASONRY_MATERIAL_F_ST_PARALLEL = 1028,
    /** Voids of the units: #MASONRY_VOIDS_HOLLOW to #MASONRY_VOIDS_NONE. By default hollow for
     * hollow units, else perforated. */
    MASONRY_MATERIAL_VOIDS = 1029,
    /** Aerated concrete with smooth, fully mortared head faces: #MASONRY_NO or #MASONRY_YES.
     * Default #MASONRY_NO. */
    MASONRY_MATERIAL_SMOOTH_FACES = 1030,
    /** Initial shear strength with filled head joints f_vk0, in Pa. By default from the mortar. */
    MASONRY_MATERIAL_F_VK0 = 1031,
    /** Tensile strength of the units f_bt,cal, in Pa. By default from their strength and voids. */
    MASONRY_MATERIAL_F_BT_CAL = 1032,
    /** Modulus over f_k K_E, a pure number. By default from the standard's table. */
    MASONRY_MATERIAL_MODULUS_FACTOR = 1033,
    /** Final moisture strain ε_f, a pure number. By default from NA.13. */
    MASONRY_MATERIAL_MOISTURE_STRAIN = 1034,
    /** Coefficient of thermal expansion α_T, in 1/K. By default from NA.13. */
    MASONRY_MATERIAL_THERMAL_EXPANSION = 1035,
    /** Slenderness up to which creep is neglected λ_c, a pure number. By default from NA.17. */
    MASONRY_MATERIAL_CREEP_SLENDERNESS = 1036,
    /** Factor on the third held edge α_3, a pure number. For a short overlap. */
    MASONRY_MATERIAL_ALPHA_3 = 1037,
    /** Factor on the third and fourth held edges α_4, a pure number. For a short overlap. */
    MASONRY_MATERIAL_ALPHA_4 = 1038
};

/** Keys of a wall. */
enum {
    /** Wall thickness t, in m. */
    MASONRY_WALL_THICKNESS = 2001,
    /** Wall height h, in m. SIA 266 measures it between the middles of the slabs, the German codes
     * in the clear. */
    MASONRY_WALL_HEIGHT = 2002,
    /** Wall length l, in m. Forces act on this length; take 1 m to work per metre. */
    MASONRY_WALL_LENGTH = 2003,
    /** Support at the top: #MASONRY_END_HINGED to #MASONRY_END_FREE. By default the attached
     * junction, or else hinged. */
    MASONRY_WALL_TOP = 2004,
    /** Support at the base: #MASONRY_END_HINGED to #MASONRY_END_FREE. By default the attached
     * junction, or else hinged. */
    MASONRY_WALL_BASE = 2005,
    /** Wall weight per area of its face g_w, in Pa. Default 0. Characteristic;
     * #MASONRY_LOAD_PERMANENT_FACTOR multiplies it. */
    MASONRY_WALL_WEIGHT = 2006,
    /** Initial bow w_0, in m. Default 0. A half sine wave with this amplitude, positive toward the
     * back. */
    MASONRY_WALL_BOW = 2007,
    /** Buckling length h_cr, in m. By default from the method's own rule. */
    MASONRY_WALL_BUCKLING_LENGTH = 2008,
    /** Length of the pad under the concentrated load l_0, in m. Measured along the wall. */
    MASONRY_WALL_PAD_LENGTH = 2009,
    /** Width of the pad under the concentrated load b_0, in m. Measured across the wall. */
    MASONRY_WALL_PAD_WIDTH = 2010,
    /** Distance from the pad's edge to the nearer end of the wall a_1, in m. */
    MASONRY_WALL_PAD_DISTANCE = 2011,
    /** Eccentricity of the pad e_0, in m. Default 0. Positive toward the front. */
    MASONRY_WALL_PAD_ECCENTRICITY = 2012,
    /** Area with the same centroid as the pad A_1, in m². SIA 266, Eq. 4. By default the largest
     * one similar to the pad that fits on the wall. */
    MASONRY_WALL_PAD_SPREAD_AREA = 2013,
    /** Height of the earth fill h_e, in m. Default 0. Above the base of the wall. */
    MASONRY_WALL_FILL_HEIGHT = 2014,
    /** Side of the earth fill: #MASONRY_FRONT or #MASONRY_BACK. Default #MASONRY_FRONT. */
    MASONRY_WALL_FILL_SIDE = 2015,
    /** Unit weight of the earth fill γ_e, in N/m³. */
    MASONRY_WALL_FILL_WEIGHT = 2016,
    /** Earth pressure coefficient k_e, a pure number. */
    MASONRY_WALL_FILL_COEFFICIENT = 2017,
    /** Surcharge on the ground q_e, in Pa. Default 0. Characteristic;
     * #MASONRY_LOAD_SURCHARGE_FACTOR multiplies it. */
    MASONRY_WALL_FILL_SURCHARGE = 2018,
    /** Direction in which the lateral load spans: #MASONRY_SPANS_VERTICALLY or
     * #MASONRY_SPANS_HORIZONTALLY. Default #MASONRY_SPANS_VERTICALLY. */
    MASONRY_WALL_SPANS = 2019,
    /** Distance between the stiffening walls b, in m. On a wall held on three sides, to the free
     * edge. A horizontal span is the wall's length by default. */
    MASONRY_WALL_SUPPORT_SPACING = 2020,
    /** Vertical bars per length of wall a_sx, in m²/m. Give 0 to learn how much is required. */
    MASONRY_WALL_VERTICAL_STEEL = 2021,
    /** Depth of the vertical bars from the front face d_x, in m. */
    MASONRY_WALL_VERTICAL_STEEL_DEPTH = 2022,
    /** Bed joint bars per height of wall a_sy, in m²/m. Give 0 to learn how much is required. */
    MASONRY_WALL_HORIZONTAL_STEEL = 2023,
    /** Depth of the bed joint bars from the front face d_y, in m. */
    MASONRY_WALL_HORIZONTAL_STEEL_DEPTH = 2024,
    /** A second, equal layer of bars at the other face: #MASONRY_NO or #MASONRY_YES. Default
     * #MASONRY_NO. */
    MASONRY_WALL_STEEL_MIRRORED = 2025,
    /** Diameter of the bars Ø, in m. */
    MASONRY_WALL_BAR_DIAMETER = 2026,
    /** Anchorage length of the bars l_bd, in m. */
    MASONRY_WALL_ANCHORAGE_LENGTH = 2027,
    /** Mortar cover of the vertical bars c_x, in m. */
    MASONRY_WALL_STEEL_COVER = 2028,
    /** Mortar cover of the bed joint bars to the face c_y, in m. */
    MASONRY_WALL_BED_JOINT_COVER = 2029,
    /** Mortar between the bed joint bars and the units c_u, in m. */
    MASONRY_WALL_BED_JOINT_CLEARANCE = 2030,
    /** Tendons guided laterally: #MASONRY_NO or #MASONRY_YES. */
    MASONRY_WALL_TENDONS_GUIDED = 2031,
    /** Mineral plaster of at least 10 mm on all faces: #MASONRY_NO or #MASONRY_YES. Default
     * #MASONRY_NO. */
    MASONRY_WALL_PLASTERED = 2032,
    /** Role in a fire: #MASONRY_FIRE_R to #MASONRY_FIRE_EI. */
    MASONRY_WALL_FIRE_ROLE = 2033,
    /** Required fire resistance: #MASONRY_FIRE_30 to #MASONRY_FIRE_240. */
    MASONRY_WALL_FIRE_DURATION = 2034,
    /** Thickness of a second leaf that is loaded alike t_2, in m. Default 0. For fire (SIA
     * 266, 4.6.2.6). */
    MASONRY_WALL_OTHER_LEAF = 2035,
    /** Direction of the wall in plan: #MASONRY_DIRECTION_X or #MASONRY_DIRECTION_Y. In a building.
     */
    MASONRY_WALL_DIRECTION = 2036,
    /** Clamped in its plane by stiff slabs at top and base: #MASONRY_NO or #MASONRY_YES. For
     * earthquake (SIA 266, 4.7.1.6). */
    MASONRY_WALL_FIXED_BY_SLABS = 2037,
    /** Design storey drift at failure δ_ud, a pure number. By default from SIA 266, 4.7.1.6. */
    MASONRY_WALL_DRIFT_LIMIT = 2038,
    /** In-plane moment at the base over shear force h_v, in m. By default h/2 if clamped by slabs,
     * else the height of the earthquake's resultant. */
    MASONRY_WALL_SHEAR_SPAN = 2039,
    /** Position of the wall: #MASONRY_INNER_WALL to #MASONRY_CAVITY_WALL_LEAF. For the simplified
     * German methods. */
    MASONRY_WALL_POSITION = 2040,
    /** Height of the building H, in m. For the simplified German methods. */
    MASONRY_WALL_BUILDING_HEIGHT = 2041,
    /** Number of full storeys of the building, a pure number. For a thin leaf of a cavity wall. */
    MASONRY_WALL_BUILDING_STOREYS = 2042,
    /** Edges that are held: #MASONRY_HELD_TWO_SIDES to #MASONRY_HELD_FOUR_SIDES. Default
     * #MASONRY_HELD_TWO_SIDES. For the German codes. */
    MASONRY_WALL_HELD = 2043,
    /** Thickness left at a vertical chase t_r, in m. */
    MASONRY_WALL_CHASE_REST = 2044,
    /** Small section of cut, perforated units, or with chases: #MASONRY_NO or #MASONRY_YES. Needed
     * below 0.1 m². */
    MASONRY_WALL_WEAKENED = 2045,
    /** Factor on the buckling length of a wall held on two sides ρ_2, a pure number. By default
     * from the standard. */
    MASONRY_WALL_RHO_2 = 2046,
    /** Share of full fixity of the top against lateral load, a pure number. By default the most
     * favourable. */
    MASONRY_WALL_TOP_FIXITY = 2047,
    /** Share of full fixity of the base against lateral load, a pure number. By default the most
     * favourable. */
    MASONRY_WALL_BASE_FIXITY = 2048,
    /** Height of the shear wall over all storeys h_w, in m. By default the wall's height for DIN EN
     * 1996, and the least favourable for DIN 1053-100. */
    MASONRY_WALL_TOTAL_HEIGHT = 2049,
    /** Compressed length for crushing in shear l_c, in m. By default l − 2 e_w. */
    MASONRY_WALL_CRUSHING_LENGTH = 2050,
    /** Infill of precision elements whose failure brings down nothing else: #MASONRY_NO or
     * #MASONRY_YES. Default #MASONRY_NO. It may then count on f_xk1. */
    MASONRY_WALL_INFILL = 2051,
    /** A stiff spreader beam under the concentrated load: #MASONRY_NO or #MASONRY_YES. Default
     * #MASONRY_NO. As wide as the wall, over 200 mm high, and over three times as long as the pad.
     */
    MASONRY_WALL_PAD_SPREADER = 2052
};

/** Keys of a wall-slab junction. The neighbour is the wall beyond the junction, of the same masonry
 * and length. */
enum {
    /** Bearing depth of the slab a, in m. By default the wall's thickness. */
    MASONRY_JUNCTION_BEARING_DEPTH = 3001,
    /** Thickness of the neighbouring wall t_n, in m. Without it there is no neighbour. */
    MASONRY_JUNCTION_NEIGHBOUR_THICKNESS = 3002,
    /** Height of the neighbouring wall h_n, in m. */
    MASONRY_JUNCTION_NEIGHBOUR_HEIGHT = 3003,
    /** Far end of the neighbouring wall: #MASONRY_FAR_END_HINGED or #MASONRY_FAR_END_CLAMPED.
     * Default #MASONRY_FAR_END_HINGED. */
    MASONRY_JUNCTION_NEIGHBOUR_FAR_END = 3004,
    /** The slab is the topmost: #MASONRY_NO or #MASONRY_YES. For the simplified German methods. */
    MASONRY_JUNCTION_ROOF = 3005,
    /** The bearing is centred by a strip: #MASONRY_NO or #MASONRY_YES. Default #MASONRY_NO. For the
     * German codes: such a slab does not clamp the wall. */
    MASONRY_JUNCTION_CENTRED = 3006,
    /** Factor on the frame's joint moment η, a pure number. By default from DIN EN 1996-1-1, NA.C.
     */
    MASONRY_JUNCTION_REDUCTION = 3007,
    /** Reduction factor at this end Φ_1, a pure number. By default from DIN EN 1996-3. */
    MASONRY_JUNCTION_PHI_1 = 3008
};

/** Keys of a slab on one side of a junction. */
enum {
    /** Slab span l, in m. Normal to the wall. */
    MASONRY_SLAB_SPAN = 4001,
    /** Slab thickness t_D, in m. */
    MASONRY_SLAB_THICKNESS = 4002,
    /** Permanent load on the slab g_k, in Pa. Characteristic, with the slab's own weight. */
    MASONRY_SLAB_PERMANENT_LOAD = 4003,
    /** Imposed load on the slab q_k, in Pa. Characteristic. */
    MASONRY_SLAB_IMPOSED_LOAD = 4004,
    /** Far end of the slab: #MASONRY_FAR_END_HINGED or #MASONRY_FAR_END_CLAMPED. Default
     * #MASONRY_FAR_END_HINGED. */
    MASONRY_SLAB_FAR_END = 4005,
    /** Modulus of the slab E_c, in Pa. SIA 266 takes the KSV brochure's long-term values by
     * default: 10 GPa, and 12 GPa in service. */
    MASONRY_SLAB_MODULUS = 4006,
    /** Factor for the slab's cracking k_1, a pure number. Default 2. 1 uncracked, 2 cracked. */
    MASONRY_SLAB_CRACKING_FACTOR = 4007,
    /** Share of the slab's load carried toward the wall k_2, a pure number. Default 1. */
    MASONRY_SLAB_LOAD_SHARE = 4008,
    /** Reference span of the slab l_1, in m. By default from the KSV brochure's rules. */
    MASONRY_SLAB_REFERENCE_SPAN = 4009,
    /** Short-term modulus of the slab E_cm, in Pa. For the frame of DIN EN 1996-1-1. */
    MASONRY_SLAB_FRAME_MODULUS = 4010,
    /** Span along the wall of a two-way slab l_y, in m. For the frame of DIN EN 1996-1-1. */
    MASONRY_SLAB_CROSS_SPAN = 4011
};

/** Keys of a load case. Forces are design values on the wall's whole length. */
enum {
    /** Design situation: #MASONRY_ULTIMATE to #MASONRY_SERVICE_QUASI_PERMANENT. Default
     * #MASONRY_ULTIMATE. */
    MASONRY_LOAD_SITUATION = 5001,
    /** Normal force at the top N, in N. Compression is positive. It includes the reactions of the
     * slabs at the top. */
    MASONRY_LOAD_NORMAL_FORCE = 5002,
    /** Eccentricity at the top e_top, in m. Default 0. For a hinged end. */
    MASONRY_LOAD_TOP_ECCENTRICITY = 5003,
    /** Eccentricity at the base e_base, in m. Default 0. For a hinged end. */
    MASONRY_LOAD_BASE_ECCENTRICITY = 5004,
    /** Moment at the top M_top, in N m. Default 0. For a hinged end, added to N e. */
    MASONRY_LOAD_TOP_MOMENT = 5005,
    /** Moment at the base M_base, in N m. Default 0. For a hinged end, added to N e. */
    MASONRY_LOAD_BASE_MOMENT = 5006,
    /** Rotation of the top θ_top, in rad. For a rotated end. A slab on the front turns the top by a
     * positive angle. */
    MASONRY_LOAD_TOP_ROTATION = 5007,
    /** Rotation of the base θ_base, in rad. For a rotated end. The sign of the top's gives single
     * curvature. */
    MASONRY_LOAD_BASE_ROTATION = 5008,
    /** Uniform lateral pressure q, in Pa. Default 0. Positive on the front face. */
    MASONRY_LOAD_PRESSURE = 5009,
    /** Concentrated force on the pad F, in N. Default 0. It acts in addition to the normal force.
     */
    MASONRY_LOAD_CONCENTRATED_FORCE = 5010,
    /** Normal force in the wall above N_above, in N. In the neighbour at the top junction. */
    MASONRY_LOAD_FORCE_ABOVE = 5011,
    /** Normal force in the wall below N_below, in N. In the neighbour at the base junction. */
    MASONRY_LOAD_FORCE_BELOW = 5012,
    /** Factor on the weight of wall and slabs γ_G, a pure number. By default 1.35 in the ultimate
     * situation, else 1. It must be given in the ultimate situation if a wall with weight takes a
     * horizontal load. */
    MASONRY_LOAD_PERMANENT_FACTOR = 5013,
    /** Factor on the slabs' imposed load γ_Q, a pure number. With its ψ. By default 1.5 in the
     * ultimate situation, else 1. */
    MASONRY_LOAD_IMPOSED_FACTOR = 5014,
    /** Factor on the earth pressure γ_E, a pure number. By default 1.35 in the ultimate situation,
     * else 1. */
    MASONRY_LOAD_EARTH_FACTOR = 5015,
    /** Factor on the surcharge γ_Q,e, a pure number. With its ψ. By default 1.5 in the ultimate
     * situation, else 1. */
    MASONRY_LOAD_SURCHARGE_FACTOR = 5016,
    /** Shear force in the wall's plane V, in N. Default 0. */
    MASONRY_LOAD_SHEAR_FORCE = 5017,
    /** In-plane moment at the top M_z1, in N m. Default 0. The moment at the base is M_z1 + V h. */
    MASONRY_LOAD_IN_PLANE_MOMENT = 5018,
    /** Centric prestressing force P, in N. Default 0. After losses. */
    MASONRY_LOAD_PRESTRESS = 5019,
    /** Imposed in-plane displacement of the top v, in m. Default 0. In service and in an
     * earthquake. */
    MASONRY_LOAD_IMPOSED_DRIFT = 5020,
    /** Imposed edge strain ε_v, a pure number. In service. By default v l/h². */
    MASONRY_LOAD_IMPOSED_STRAIN = 5021,
    /** The uniform pressure and the shear force come from wind: #MASONRY_NO or #MASONRY_YES.
     * Default #MASONRY_NO. For the German codes. */
    MASONRY_LOAD_WIND = 5022,
    /** Least normal force under wind N_min, in N. By default from DIN EN 1996-3, edition 2019. On
     * a wind action it is a characteristic value, and takes that action's factor. */
    MASONRY_LOAD_LEAST_FORCE = 5023,
    /** Kind of action: #MASONRY_ACTION_PERMANENT to #MASONRY_ACTION_ACCIDENTAL. It makes the load
     * case a characteristic action, for masonry_actions_add(). */
    MASONRY_LOAD_ACTION = 5024,
    /** The action also acts reversed: #MASONRY_NO or #MASONRY_YES. By default yes for wind, else
     * no. */
    MASONRY_LOAD_REVERSIBLE = 5025,
    /** Combination value ψ_0, a pure number. By default from DIN 1055-100. */
    MASONRY_LOAD_PSI_0 = 5026,
    /** Frequent value ψ_1, a pure number. By default from DIN 1055-100. */
    MASONRY_LOAD_PSI_1 = 5027,
    /** Quasi-permanent value ψ_2, a pure number. By default from DIN 1055-100. */
    MASONRY_LOAD_PSI_2 = 5028
};

/** Keys of a code. */
enum {
    /** Standard: #MASONRY_SIA_266 to #MASONRY_DIN_1053_100. */
    MASONRY_CODE_STANDARD = 6001,
    /** Partial factor for masonry γ_M, a pure number. By default the standard's, for the load
     * case's situation. */
    MASONRY_CODE_GAMMA_M = 6002,
    /** Method for the normal force: #MASONRY_ANALYSIS_SECOND_ORDER to
     * #MASONRY_ANALYSIS_BUCKLING_LENGTH. Default #MASONRY_ANALYSIS_SECOND_ORDER. SIA 266. */
    MASONRY_CODE_ANALYSIS = 6003,
    /** Model of the junctions: #MASONRY_JOINT_BALANCED or #MASONRY_JOINT_IMPOSED. Default
     * #MASONRY_JOINT_BALANCED. SIA 266. */
    MASONRY_CODE_JOINT = 6004,
    /** Moment-curvature law: #MASONRY_LAW_FIGUR_3 to #MASONRY_LAW_ELASTIC_PLASTIC. Default
     * #MASONRY_LAW_FIGUR_3. SIA 266. */
    MASONRY_CODE_SECTION_LAW = 6005,
    /** Service requirements: #MASONRY_REQUIREMENTS_NORMAL or #MASONRY_REQUIREMENTS_HIGH. Default
     * #MASONRY_REQUIREMENTS_NORMAL. SIA 266, Tabelle 8. */
    MASONRY_CODE_REQUIREMENTS = 6006,
    /** Limit of the crack width r_lim, in m. By default from SIA 266, Tabelle 8. */
    MASONRY_CODE_CRACK_WIDTH_LIMIT = 6007,
    /** Method for the lateral load: #MASONRY_LATERAL_SECOND_ORDER or #MASONRY_LATERAL_ARCH. Default
     * #MASONRY_LATERAL_SECOND_ORDER. SIA 266. */
    MASONRY_CODE_LATERAL = 6008,
    /** Method for the shear: #MASONRY_SHEAR_EXTENDED or #MASONRY_SHEAR_SIMPLE. Default
     * #MASONRY_SHEAR_EXTENDED. SIA 266 and DIN 1053-100. */
    MASONRY_CODE_SHEAR = 6009,
    /** Reduced thickness under shear: #MASONRY_NOMINAL_FROM_ECCENTRICITY or
     * #MASONRY_NOMINAL_QUARTER. Default #MASONRY_NOMINAL_FROM_ECCENTRICITY. SIA 266. */
    MASONRY_CODE_NOMINAL_THICKNESS = 6010,
    /** Service limit of the storey drift v_lim/h, a pure number. By default from SIA 266,
     * Tabelle 8. */
    MASONRY_CODE_DRIFT_RATIO_LIMIT = 6011,
    /** Service limit of the edge strain ε_lim, a pure number. By default from SIA 266, Tabelle 8.
     */
    MASONRY_CODE_EDGE_STRAIN_LIMIT = 6012,
    /** Check the rules of detailing: #MASONRY_NO or #MASONRY_YES. Default #MASONRY_YES. SIA 266,
     * chapter 5 and the minimums of units and mortar. */
    MASONRY_CODE_DETAILING = 6013,
    /** Method for earthquake: #MASONRY_SEISMIC_DISPLACEMENT_BASED or #MASONRY_SEISMIC_FORCE_BASED.
     * Default #MASONRY_SEISMIC_DISPLACEMENT_BASED. SIA 266. */
    MASONRY_CODE_SEISMIC = 6014,
    /** Edition: #MASONRY_EDITION_2012 or #MASONRY_EDITION_2019. Default #MASONRY_EDITION_2019. DIN
     * EN 1996-3. */
    MASONRY_CODE_EDITION = 6015,
    /** Factor for long-term load ζ, a pure number. The German codes. By default 0.85, and in DIN EN
     * 1996 1 for the accidental situation. */
    MASONRY_CODE_ZETA = 6016,
    /** Method for a wall under earth fill: #MASONRY_BASEMENT_EXACT to #MASONRY_BASEMENT_TABLE. The
     * German codes. */
    MASONRY_CODE_BASEMENT = 6017,
    /** Method for a horizontal span: #MASONRY_HORIZONTAL_ARCH or #MASONRY_HORIZONTAL_FLEXURE.
     * Default #MASONRY_HORIZONTAL_ARCH. DIN EN 1996-1-1. */
    MASONRY_CODE_HORIZONTAL = 6018,
    /** Neglect bending about the strong axis where Φ_y > Φ_z: #MASONRY_NO or #MASONRY_YES. Default
     * #MASONRY_NO. DIN EN 1996-1-1. */
    MASONRY_CODE_NEGLECT_STRONG_AXIS = 6019,
    /** Factor on unfavourable permanent actions γ_G,sup, a pure number. Default 1.35. For
     * combinations. */
    MASONRY_CODE_GAMMA_G = 6020,
    /** Factor on favourable permanent actions γ_G,inf, a pure number. For combinations. By default
     * 1, and an unconfirmed 0.8 for SIA 260. */
    MASONRY_CODE_GAMMA_G_FAVOURABLE = 6021,
    /** Factor on variable actions γ_Q, a pure number. Default 1.5. For combinations. */
    MASONRY_CODE_GAMMA_Q = 6022,
    /** Combine as 1.4 (G + Q): #MASONRY_NO or #MASONRY_YES. Default #MASONRY_NO. The German codes,
     * under lightly loaded concrete slabs. */
    MASONRY_CODE_COMBINE_SIMPLIFIED = 6023,
    /** Generate the accidental combinations: #MASONRY_NO or #MASONRY_YES. Default #MASONRY_YES. */
    MASONRY_CODE_COMBINE_ACCIDENTAL = 6024,
    /** Generate the service combinations: #MASONRY_NO or #MASONRY_YES. Default #MASONRY_YES. */
    MASONRY_CODE_COMBINE_SERVICE = 6025
};

/** Keys of a building. The earthquake's values come from class, zone and ground by default, and are
 * then unconfirmed. */
enum {
    /** Building class: #MASONRY_CLASS_I to #MASONRY_CLASS_III. */
    MASONRY_BUILDING_CLASS = 7001,
    /** Earthquake zone: #MASONRY_ZONE_Z1A to #MASONRY_ZONE_Z3B. */
    MASONRY_BUILDING_ZONE = 7002,
    /** Ground class: #MASONRY_GROUND_A to #MASONRY_GROUND_E. */
    MASONRY_BUILDING_GROUND = 7003,
    /** Regular in plan and elevation: #MASONRY_NO or #MASONRY_YES. Default #MASONRY_NO. */
    MASONRY_BUILDING_REGULAR = 7004,
    /** Design ground acceleration a_gd, in m/s². */
    MASONRY_BUILDING_GROUND_ACCELERATION = 7005,
    /** Importance factor γ_f, a pure number. */
    MASONRY_BUILDING_IMPORTANCE = 7006,
    /** Soil factor S, a pure number. */
    MASONRY_BUILDING_SOIL_FACTOR = 7007,
    /** Period at which the spectrum's plateau begins T_B, in s. */
    MASONRY_BUILDING_PERIOD_B = 7008,
    /** Period at which the spectrum's plateau ends T_C, in s. */
    MASONRY_BUILDING_PERIOD_C = 7009,
    /** Period from which the displacement is constant T_D, in s. */
    MASONRY_BUILDING_PERIOD_D = 7010,
    /** Cracked over uncracked stiffness η, a pure number. By default the safe end of SIA
     * 266, 4.7.1.3: 0.2 displacement-based, 0.6 force-based. */
    MASONRY_BUILDING_CRACKED_STIFFNESS = 7011,
    /** Height above the foundation h_ges, in m. For sway. By default the sum of the storeys. */
    MASONRY_BUILDING_HEIGHT = 7012,
    /** Characteristic vertical load of the building N_k, in N. For sway. By default the weight of
     * the storeys' masses. */
    MASONRY_BUILDING_VERTICAL_LOAD = 7013
};

/** The arguments of functions, listed so that their limits can be queried. No handle takes them. */
enum {
    /** Length of the name in bytes, a pure number. */
    MASONRY_ARGUMENT_NAME_LENGTH = 9001,
    /** Material: #MASONRY_NO or #MASONRY_YES. */
    MASONRY_ARGUMENT_MATERIAL = 9002,
    /** Wall: #MASONRY_NO or #MASONRY_YES. */
    MASONRY_ARGUMENT_WALL = 9003,
    /** Load case: #MASONRY_NO or #MASONRY_YES. */
    MASONRY_ARGUMENT_LOAD = 9004,
    /** End of the wall: #MASONRY_TOP or #MASONRY_BASE. */
    MASONRY_ARGUMENT_END = 9005,
    /** Side of the slab: #MASONRY_FRONT or #MASONRY_BACK. */
    MASONRY_ARGUMENT_SIDE = 9006,
    /** Lower edge of a pressure x_1, in m. */
    MASONRY_ARGUMENT_PRESSURE_FROM = 9007,
    /** Upper edge of a pressure x_2, in m. */
    MASONRY_ARGUMENT_PRESSURE_TO = 9008,
    /** Pressure at its lower edge q_1, in Pa. */
    MASONRY_ARGUMENT_PRESSURE_AT_FROM = 9009,
    /** Pressure at its upper edge q_2, in Pa. */
    MASONRY_ARGUMENT_PRESSURE_AT_TO = 9010,
    /** Extent of a pressure, upper edge less lower edge, in m. */
    MASONRY_ARGUMENT_PRESSURE_EXTENT = 9011,
    /** Number of pressures, a pure number. */
    MASONRY_ARGUMENT_PRESSURE_COUNT = 9012,
    /** Height of a line load x_H, in m. */
    MASONRY_ARGUMENT_LINE_LOAD_HEIGHT = 9013,
    /** Horizontal line load H, in N/m. */
    MASONRY_ARGUMENT_LINE_LOAD = 9014,
    /** Number of line loads, a pure number. */
    MASONRY_ARGUMENT_LINE_LOAD_COUNT = 9015,
    /** Number of points of a slab's curve, a pure number. */
    MASONRY_ARGUMENT_CURVE_POINTS = 9016,
    /** Rotation of a point of a slab's curve θ, in rad. */
    MASONRY_ARGUMENT_CURVE_ROTATION = 9017,
    /** Moment of a point of a slab's curve M_D, in N m/m. */
    MASONRY_ARGUMENT_CURVE_MOMENT = 9018,
    /** First rotation of a slab's curve, in rad. */
    MASONRY_ARGUMENT_CURVE_START = 9019,
    /** Last rotation of a slab's curve, in rad. */
    MASONRY_ARGUMENT_CURVE_END = 9020,
    /** Rise of the rotation between two points of a slab's curve, in rad. */
    MASONRY_ARGUMENT_CURVE_ROTATION_STEP = 9021,
    /** Fall of the moment between two points of a slab's curve, in N m/m. */
    MASONRY_ARGUMENT_CURVE_MOMENT_STEP = 9022,
    /** Number of storeys, a pure number. */
    MASONRY_ARGUMENT_STOREY_COUNT = 9023,
    /** Static system: #MASONRY_SYSTEM_1 to #MASONRY_SYSTEM_3. */
    MASONRY_ARGUMENT_SYSTEM = 9024,
    /** Law of the figures: #MASONRY_LAW_FIGUR_3 to #MASONRY_LAW_ELASTIC_PLASTIC. */
    MASONRY_ARGUMENT_LAW = 9025,
    /** Slenderness h/t, a pure number. */
    MASONRY_ARGUMENT_SLENDERNESS = 9026,
    /** Ratio of modulus to strength E/f, a pure number. */
    MASONRY_ARGUMENT_MODULUS_RATIO = 9027,
    /** Eccentricity over thickness e/t, a pure number. */
    MASONRY_ARGUMENT_ECCENTRICITY_RATIO = 9028,
    /** Rotation θ, in rad. */
    MASONRY_ARGUMENT_ROTATION = 9029,
    /** Height over reference height h/h_E, a pure number. */
    MASONRY_ARGUMENT_HEIGHT_RATIO = 9030,
    /** Scaled rotation θ h_E/t, a pure number. */
    MASONRY_ARGUMENT_SCALED_ROTATION = 9031,
    /** Largest eccentricity over thickness e_max/t, a pure number. */
    MASONRY_ARGUMENT_PEAK_ECCENTRICITY = 9032,
    /** Number of points, a pure number. */
    MASONRY_ARGUMENT_POINT_COUNT = 9033,
    /** Storey height h, in m. */
    MASONRY_ARGUMENT_STOREY_HEIGHT = 9034,
    /** Storey mass m, in kg. */
    MASONRY_ARGUMENT_STOREY_MASS = 9035,
    /** Number of walls, a pure number. */
    MASONRY_ARGUMENT_WALL_COUNT = 9036,
    /** Normal force over squash load n, a pure number. */
    MASONRY_ARGUMENT_LOAD_LEVEL = 9037,
    /** Height over length h/l_1, a pure number. */
    MASONRY_ARGUMENT_ASPECT = 9038,
    /** Ratio of the two strengths f_yd/f_xd, a pure number. */
    MASONRY_ARGUMENT_STRENGTH_RATIO = 9039,
    /** Coefficient of friction μ, a pure number. */
    MASONRY_ARGUMENT_FRICTION = 9040,
    /** Number of actions, a pure number. */
    MASONRY_ARGUMENT_ACTION_COUNT = 9041,
    /** Number of combinations, a pure number. */
    MASONRY_ARGUMENT_CASE_COUNT = 9042
};

#endif
