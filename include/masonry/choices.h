/** \file
 * The values of the keys that take a choice, and the other named alternatives.
 */
#ifndef MASONRY_CHOICES_H
#define MASONRY_CHOICES_H

/** The answer to a question. */
enum {
    /** No. */
    MASONRY_NO = 10101,
    /** Yes. */
    MASONRY_YES = 10102
};

/** The standard of a code. */
enum {
    /** SIA 266. */
    MASONRY_SIA_266 = 10201,
    /** DIN EN 1996-1-1/NA. The general method. */
    MASONRY_DIN_EN_1996_1_1 = 10202,
    /** DIN EN 1996-3/NA. The simplified method. */
    MASONRY_DIN_EN_1996_3 = 10203,
    /** DIN 1053-100. Superseded; for existing buildings. */
    MASONRY_DIN_1053_100 = 10204
};

/** An end of a wall. */
enum {
    /** Top. */
    MASONRY_TOP = 10301,
    /** Base. */
    MASONRY_BASE = 10302
};

/** The other places of a check. */
enum {
    /** Whole wall. */
    MASONRY_WHOLE_WALL = 10401,
    /** Mid-height. */
    MASONRY_MID_HEIGHT = 10402,
    /** Between the ends. */
    MASONRY_SPAN = 10403,
    /** Under the concentrated load. */
    MASONRY_UNDER_PAD = 10404,
    /** On the compressed length. */
    MASONRY_COMPRESSED_LENGTH = 10405,
    /** Whole building. */
    MASONRY_WHOLE_BUILDING = 10406,
    /** At half the fill. */
    MASONRY_HALF_FILL = 10407
};

/** A face of a wall. */
enum {
    /** Front. Eccentricities are positive toward it, and positive pressure acts on it. */
    MASONRY_FRONT = 10501,
    /** Back. */
    MASONRY_BACK = 10502
};

/** How an end of a wall is held. */
enum {
    /** Hinged. The load case may give an eccentricity or a moment. */
    MASONRY_END_HINGED = 10601,
    /** Clamped. */
    MASONRY_END_CLAMPED = 10602,
    /** Rotation imposed. The load case gives the rotation. */
    MASONRY_END_ROTATED = 10603,
    /** Wall-slab junction. Needs an attached junction. */
    MASONRY_END_JUNCTION = 10604,
    /** Free. The top of a free-standing wall. */
    MASONRY_END_FREE = 10605
};

/** How the far end of a slab or of a neighbouring wall is held. */
enum {
    /** Hinged. */
    MASONRY_FAR_END_HINGED = 10701,
    /** Clamped or continuous. */
    MASONRY_FAR_END_CLAMPED = 10702
};

/** The design situation of a load case. */
enum {
    /** Ultimate limit state, persistent or transient. */
    MASONRY_ULTIMATE = 10801,
    /** Ultimate limit state, accidental. */
    MASONRY_ACCIDENTAL = 10802,
    /** Earthquake. */
    MASONRY_SEISMIC = 10803,
    /** Fire. */
    MASONRY_FIRE = 10804,
    /** Service, characteristic. */
    MASONRY_SERVICE_CHARACTERISTIC = 10805,
    /** Service, frequent. */
    MASONRY_SERVICE_FREQUENT = 10806,
    /** Service, quasi-permanent. */
    MASONRY_SERVICE_QUASI_PERMANENT = 10807
};

/** The kinds of masonry of SIA 266, 3.1.1. */
enum {
    /** MB, clay brick. */
    MASONRY_SIA266_MB = 10901,
    /** MBL, lightweight clay brick. */
    MASONRY_SIA266_MBL = 10902,
    /** MC, concrete block. */
    MASONRY_SIA266_MC = 10903,
    /** MCL, lightweight concrete block. */
    MASONRY_SIA266_MCL = 10904,
    /** MK, calcium silicate. */
    MASONRY_SIA266_MK = 10905,
    /** MP, aerated concrete. */
    MASONRY_SIA266_MP = 10906,
    /** MPL, lightweight aerated concrete. */
    MASONRY_SIA266_MPL = 10907,
    /** Other masonry. Its properties must be declared (3.1.1.2). */
    MASONRY_SIA266_OTHER = 10908
};

/** How SIA 266 verifies the normal force. */
enum {
    /** Second-order theory. The extended check of 4.3.1.3 on the real wall. */
    MASONRY_ANALYSIS_SECOND_ORDER = 11001,
    /** Simple check. Eq. 7 to 10. */
    MASONRY_ANALYSIS_SIMPLE = 11002,
    /** Second-order theory over the buckling length. The KSV method: system 2 over h_cr under the
     * slab's free rotation. */
    MASONRY_ANALYSIS_BUCKLING_LENGTH = 11003
};

/** How SIA 266 treats a wall-slab junction. */
enum {
    /** Walls and slabs in balance. A.2.2. */
    MASONRY_JOINT_BALANCED = 11101,
    /** Slab rotation imposed. The walls do not restrain the slab (4.3.1.4). */
    MASONRY_JOINT_IMPOSED = 11102
};

/** The moment-curvature law of an unreinforced section. */
enum {
    /** Figur 3, gross stiffness. */
    MASONRY_LAW_FIGUR_3 = 11201,
    /** Figur 3, stiffness times √(1 − n/2). Unconfirmed. */
    MASONRY_LAW_FIGUR_3_SOFTENED = 11202,
    /** Linear, no tension. */
    MASONRY_LAW_NO_TENSION = 11203,
    /** Elastic-plastic, no tension. */
    MASONRY_LAW_ELASTIC_PLASTIC = 11204
};

/** The service requirements of SIA 266, Tabelle 8. */
enum {
    /** Normal requirements. */
    MASONRY_REQUIREMENTS_NORMAL = 11301,
    /** High requirements. */
    MASONRY_REQUIREMENTS_HIGH = 11302
};

/** The static systems of SIA 266, Anhang A. */
enum {
    /** System 1, both ends alike. */
    MASONRY_SYSTEM_1 = 11401,
    /** System 2, base hinged. */
    MASONRY_SYSTEM_2 = 11402,
    /** System 3, base clamped. */
    MASONRY_SYSTEM_3 = 11403
};

/** What ends the resistance of a wall. */
enum {
    /** The section reaches its limit. */
    MASONRY_MODE_MATERIAL = 11501,
    /** The wall loses its stability. */
    MASONRY_MODE_STABILITY = 11502,
    /** The wall cannot follow the rotation. */
    MASONRY_MODE_ROTATION = 11503,
    /** No compression holds the wall. */
    MASONRY_MODE_NO_COMPRESSION = 11504,
    /** The slab's curve ends. */
    MASONRY_MODE_SLAB_CURVE = 11505
};

/** Where the value of an input came from. */
enum {
    /** Given. */
    MASONRY_ORIGIN_GIVEN = 11601,
    /** Default. */
    MASONRY_ORIGIN_DEFAULT = 11602,
    /** Unconfirmed default. */
    MASONRY_ORIGIN_UNCONFIRMED = 11603,
    /** Given, not used. */
    MASONRY_ORIGIN_UNUSED = 11604
};

/** The direction in which a wall carries its lateral load. */
enum {
    /** Vertically. */
    MASONRY_SPANS_VERTICALLY = 11701,
    /** Horizontally. */
    MASONRY_SPANS_HORIZONTALLY = 11702
};

/** How SIA 266 verifies a lateral load that spans vertically. */
enum {
    /** Second-order theory. */
    MASONRY_LATERAL_SECOND_ORDER = 11801,
    /** First-order arch. Within Eq. 19 and 20. */
    MASONRY_LATERAL_ARCH = 11802
};

/** How the shear in a wall's plane is verified, by SIA 266 and DIN 1053-100. */
enum {
    /** Extended method. */
    MASONRY_SHEAR_EXTENDED = 11901,
    /** Simple method. */
    MASONRY_SHEAR_SIMPLE = 11902
};

/** The reduced thickness t_nom of SIA 266, 4.3.3.1. */
enum {
    /** T − 2 e from second-order theory. */
    MASONRY_NOMINAL_FROM_ECCENTRICITY = 12001,
    /** 0.25 t. */
    MASONRY_NOMINAL_QUARTER = 12002
};

/** What a wall does in a fire. */
enum {
    /** R, bears loads. */
    MASONRY_FIRE_R = 12101,
    /** REI, bears loads and separates. */
    MASONRY_FIRE_REI = 12102,
    /** EI, separates. */
    MASONRY_FIRE_EI = 12103
};

/** How long it must do so. */
enum {
    /** 30 minutes. */
    MASONRY_FIRE_30 = 12201,
    /** 60 minutes. */
    MASONRY_FIRE_60 = 12202,
    /** 90 minutes. */
    MASONRY_FIRE_90 = 12203,
    /** 120 minutes. */
    MASONRY_FIRE_120 = 12204,
    /** 180 minutes. */
    MASONRY_FIRE_180 = 12205,
    /** 240 minutes. */
    MASONRY_FIRE_240 = 12206
};

/** The direction in plan along which a wall runs. Each is also a place of a check. */
enum {
    /** Direction x. */
    MASONRY_DIRECTION_X = 12301,
    /** Direction y. */
    MASONRY_DIRECTION_Y = 12302
};

/** How SIA 266 verifies a building for earthquake. */
enum {
    /** Displacement-based. Anhang B. */
    MASONRY_SEISMIC_DISPLACEMENT_BASED = 12401,
    /** Force-based. The walls' load cases hold the design forces. */
    MASONRY_SEISMIC_FORCE_BASED = 12402
};

/** The building classes of SIA 261. */
enum {
    /** Class I. */
    MASONRY_CLASS_I = 12501,
    /** Class II. */
    MASONRY_CLASS_II = 12502,
    /** Class III. */
    MASONRY_CLASS_III = 12503
};

/** The earthquake zones of SIA 261. */
enum {
    /** Z1a. */
    MASONRY_ZONE_Z1A = 12601,
    /** Z1b. */
    MASONRY_ZONE_Z1B = 12602,
    /** Z2. */
    MASONRY_ZONE_Z2 = 12603,
    /** Z3a. */
    MASONRY_ZONE_Z3A = 12604,
    /** Z3b. */
    MASONRY_ZONE_Z3B = 12605
};

/** The ground classes of SIA 261. */
enum {
    /** Ground A. */
    MASONRY_GROUND_A = 12701,
    /** Ground B. */
    MASONRY_GROUND_B = 12702,
    /** Ground C. */
    MASONRY_GROUND_C = 12703,
    /** Ground D. */
    MASONRY_GROUND_D = 12704,
    /** Ground E. */
    MASONRY_GROUND_E = 12705
};

/** Mortars, by their German groups. */
enum {
    /** NM I. Only DIN 1053-100 knows it. */
    MASONRY_MORTAR_I = 12801,
    /** NM II (M2.5). */
    MASONRY_MORTAR_II = 12802,
    /** NM IIa (M5). */
    MASONRY_MORTAR_IIA = 12803,
    /** NM III (M10). */
    MASONRY_MORTAR_III = 12804,
    /** NM IIIa (M20). */
    MASONRY_MORTAR_IIIA = 12805,
    /** Lightweight mortar LM 21. */
    MASONRY_MORTAR_LM21 = 12806,
    /** Lightweight mortar LM 36. */
    MASONRY_MORTAR_LM36 = 12807,
    /** Thin-bed mortar. */
    MASONRY_MORTAR_THIN_BED = 12808
};

/** The editions of DIN EN 1996-3/NA. */
enum {
    /** Edition 2012. */
    MASONRY_EDITION_2012 = 12901,
    /** Edition 2019. */
    MASONRY_EDITION_2019 = 12902
};

/** The kinds of unit of the German codes. */
enum {
    /** Perforated clay HLzA, HLzB, T1. */
    MASONRY_UNIT_CLAY_PERFORATED = 13001,
    /** Perforated clay HLzW, T4, LLz. */
    MASONRY_UNIT_CLAY_LIGHT = 13002,
    /** Clay for panels T2, T3. */
    MASONRY_UNIT_CLAY_PANEL = 13003,
    /** Solid clay Mz. */
    MASONRY_UNIT_CLAY_SOLID = 13004,
    /** Perforated calcium silicate KS L. */
    MASONRY_UNIT_KS_PERFORATED = 13005,
    /** Hollow calcium silicate KS L-R. */
    MASONRY_UNIT_KS_HOLLOW = 13006,
    /** Solid calcium silicate KS. */
    MASONRY_UNIT_KS_SOLID = 13007,
    /** Calcium silicate elements KS XL. */
    MASONRY_UNIT_KS_XL = 13008,
    /** Calcium silicate elements KS XL-N, XL-E. */
    MASONRY_UNIT_KS_XL_E = 13009,
    /** Calcium silicate precision units KS P. */
    MASONRY_UNIT_KS_P = 13010,
    /** Perforated calcium silicate precision units KS L-P. */
    MASONRY_UNIT_KS_L_P = 13011,
    /** Solid lightweight concrete V, Vbl. */
    MASONRY_UNIT_LIGHT_CONCRETE_SOLID = 13012,
    /** Slotted lightweight concrete Vbl S, Vbl SW. */
    MASONRY_UNIT_LIGHT_CONCRETE_SLOTTED = 13013,
    /** Hollow lightweight concrete Hbl. */
    MASONRY_UNIT_LIGHT_CONCRETE_HOLLOW = 13014,
    /** Solid concrete Vn, Vbn, Vm, Vmb. */
    MASONRY_UNIT_CONCRETE_SOLID = 13015,
    /** Hollow concrete Hbn. */
    MASONRY_UNIT_CONCRETE_HOLLOW = 13016,
    /** Autoclaved aerated concrete. */
    MASONRY_UNIT_AERATED_CONCRETE = 13017
};

/** The voids of a unit. */
enum {
    /** Hollow block. */
    MASONRY_VOIDS_HOLLOW = 13101,
    /** Perforated, or with grip holes. */
    MASONRY_VOIDS_PERFORATED = 13102,
    /** Solid, without grip holes. */
    MASONRY_VOIDS_NONE = 13103
};

/** The edges along which a wall is held. */
enum {
    /** Top and base. */
    MASONRY_HELD_TWO_SIDES = 13201,
    /** Top, base and one end. */
    MASONRY_HELD_THREE_SIDES = 13202,
    /** Top, base and both ends. */
    MASONRY_HELD_FOUR_SIDES = 13203
};

/** Where a wall stands in the building. */
enum {
    /** Inner wall. */
    MASONRY_INNER_WALL = 13301,
    /** Single-leaf outer wall. */
    MASONRY_OUTER_WALL = 13302,
    /** Bearing leaf of a cavity or party wall. */
    MASONRY_CAVITY_WALL_LEAF = 13303
};

/** How the German codes verify a wall under earth fill. */
enum {
    /** With the earth pressure. DIN EN 1996-1-1, where it is the default, and DIN 1053-100. */
    MASONRY_BASEMENT_EXACT = 13401,
    /** Limits of the normal force at half the fill. The arch model; the default of the simplified
     * methods. */
    MASONRY_BASEMENT_FORMULA = 13402,
    /** Limits of the normal force at the top. DIN 1053-100 only. */
    MASONRY_BASEMENT_TABLE = 13403
};

/** How DIN EN 1996-1-1 verifies a horizontal span. */
enum {
    /** As an arch. */
    MASONRY_HORIZONTAL_ARCH = 13501,
    /** By its flexural strength. */
    MASONRY_HORIZONTAL_FLEXURE = 13502
};

/** The kinds of characteristic action. */
enum {
    /** Permanent. */
    MASONRY_ACTION_PERMANENT = 13601,
    /** Earth pressure. */
    MASONRY_ACTION_EARTH = 13602,
    /** Imposed, dwellings and offices. */
    MASONRY_ACTION_DWELLING = 13603,
    /** Imposed, assembly and shops. */
    MASONRY_ACTION_ASSEMBLY = 13604,
    /** Imposed, storage. */
    MASONRY_ACTION_STORAGE = 13605,
    /** Snow, up to 1000 m. */
    MASONRY_ACTION_SNOW = 13606,
    /** Snow, above 1000 m. */
    MASONRY_ACTION_SNOW_HIGH = 13607,
    /** Wind. Several wind actions exclude each other. */
    MASONRY_ACTION_WIND = 13608,
    /** Accidental. Several accidental actions exclude each other. */
    MASONRY_ACTION_ACCIDENTAL = 13609
};

#endif
