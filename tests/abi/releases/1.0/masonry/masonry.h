/* The headers of libmasonry 1.0 without comments, written by `make abi-baseline`. */
#ifndef MASONRY_MASONRY_H
#define MASONRY_MASONRY_H
#ifndef MASONRY_ACTIONS_H
#define MASONRY_ACTIONS_H
#ifndef MASONRY_CORE_H
#define MASONRY_CORE_H
#include <stddef.h>
#define MASONRY_VERSION_MAJOR 1
#define MASONRY_VERSION_MINOR 0
#define MASONRY_VERSION_PATCH 0
#define MASONRY_VERSION                                                                            \
    (MASONRY_VERSION_MAJOR * 1000000 + MASONRY_VERSION_MINOR * 1000 + MASONRY_VERSION_PATCH)
#if defined(MASONRY_STATIC)
#define MASONRY_API
#elif defined(_WIN32) && defined(MASONRY_BUILD)
#define MASONRY_API __declspec(dllexport)
#elif defined(_WIN32)
#define MASONRY_API __declspec(dllimport)
#elif defined(__GNUC__)
#define MASONRY_API __attribute__((visibility("default")))
#else
#define MASONRY_API
#endif
#ifdef _WIN32
#define MASONRY_CALL __cdecl
#else
#define MASONRY_CALL
#endif
#define MASONRY_MM 1e-3
#define MASONRY_MM2 1e-6
#define MASONRY_KN 1e3
#define MASONRY_KPA 1e3
#define MASONRY_MPA 1e6
#define MASONRY_GPA 1e9
#define MASONRY_MESSAGE_SIZE 512
#ifdef __cplusplus
extern "C" {
#endif
typedef int masonry_status;
enum {
    MASONRY_OK = 0,
    MASONRY_ERROR_NULL = 1,
    MASONRY_ERROR_MEMORY = 2,
    MASONRY_ERROR_KEY = 3,
    MASONRY_ERROR_RANGE = 4,
    MASONRY_ERROR_MISSING = 5,
    MASONRY_ERROR_CONFLICT = 6,
    MASONRY_ERROR_CONVERGENCE = 7,
    MASONRY_ERROR_BUFFER = 8,
    MASONRY_ERROR_WRITE = 9
};
typedef int masonry_verdict;
enum {
    MASONRY_NOT_EVALUATED = 0,
    MASONRY_SATISFIED = 1,
    MASONRY_NOT_SATISFIED = 2,
    MASONRY_NOT_APPLICABLE = 3,
    MASONRY_OUTSIDE_SCOPE = 4
};
typedef int masonry_id;
typedef int masonry_key;
typedef int masonry_choice;
typedef struct masonry_material masonry_material;
typedef struct masonry_junction masonry_junction;
typedef struct masonry_wall masonry_wall;
typedef struct masonry_load_case masonry_load_case;
typedef struct masonry_code masonry_code;
typedef struct masonry_result masonry_result;
MASONRY_API int MASONRY_CALL masonry_version(void);
MASONRY_API const char *MASONRY_CALL masonry_version_text(void);
MASONRY_API const char *MASONRY_CALL masonry_status_text(masonry_status status);
MASONRY_API const char *MASONRY_CALL masonry_verdict_text(masonry_verdict verdict);
#ifdef __cplusplus
}
#endif
#endif
#ifdef __cplusplus
extern "C" {
#endif
typedef struct masonry_actions masonry_actions;
MASONRY_API masonry_status MASONRY_CALL masonry_actions_new(masonry_actions **actions);
MASONRY_API masonry_status MASONRY_CALL masonry_actions_clone(masonry_actions **copy,
                                                              const masonry_actions *actions);
MASONRY_API void MASONRY_CALL masonry_actions_free(masonry_actions *actions);
MASONRY_API masonry_status MASONRY_CALL masonry_actions_status(const masonry_actions *actions,
                                                               char *message, size_t size);
MASONRY_API masonry_status MASONRY_CALL masonry_actions_add(masonry_actions *actions,
                                                            const masonry_load_case *action);
MASONRY_API masonry_status MASONRY_CALL masonry_combination_count(const masonry_code *code,
                                                                  const masonry_wall *wall,
                                                                  const masonry_actions *actions,
                                                                  int *count, char *message,
                                                                  size_t size);
MASONRY_API masonry_status MASONRY_CALL masonry_combination_get(const masonry_code *code,
                                                                const masonry_wall *wall,
                                                                const masonry_actions *actions,
                                                                int index, masonry_load_case *load,
                                                                char *message, size_t size);
MASONRY_API masonry_status MASONRY_CALL masonry_verify_combinations(const masonry_code *code,
                                                                    const masonry_wall *wall,
                                                                    const masonry_actions *actions,
                                                                    masonry_result *result);
#ifdef __cplusplus
}
#endif
#endif
#ifndef MASONRY_BUILDING_H
#define MASONRY_BUILDING_H
#ifdef __cplusplus
extern "C" {
#endif
typedef struct masonry_building masonry_building;
MASONRY_API masonry_status MASONRY_CALL masonry_building_new(masonry_building **building);
MASONRY_API masonry_status MASONRY_CALL masonry_building_clone(masonry_building **copy,
                                                               const masonry_building *building);
MASONRY_API void MASONRY_CALL masonry_building_free(masonry_building *building);
MASONRY_API masonry_status MASONRY_CALL masonry_building_set(masonry_building *building,
                                                             masonry_key key, double value);
MASONRY_API masonry_status MASONRY_CALL masonry_building_choose(masonry_building *building,
                                                                masonry_key key,
                                                                masonry_choice choice);
MASONRY_API masonry_status MASONRY_CALL masonry_building_unset(masonry_building *building,
                                                               masonry_key key);
MASONRY_API masonry_status MASONRY_CALL masonry_building_get(const masonry_building *building,
                                                             masonry_key key, double *value);
MASONRY_API masonry_status MASONRY_CALL masonry_building_get_choice(
    const masonry_building *building, masonry_key key, masonry_choice *choice);
MASONRY_API masonry_status MASONRY_CALL masonry_building_status(const masonry_building *building,
                                                                char *message, size_t size);
MASONRY_API masonry_status MASONRY_CALL masonry_building_add_storey(masonry_building *building,
                                                                    double height, double mass);
MASONRY_API masonry_status MASONRY_CALL masonry_building_add_wall(masonry_building *building,
                                                                  const masonry_wall *wall,
                                                                  const masonry_load_case *load);
MASONRY_API masonry_status MASONRY_CALL masonry_verify_building(const masonry_code *code,
                                                                const masonry_building *building,
                                                                masonry_result *result);
#ifdef __cplusplus
}
#endif
#endif
#ifndef MASONRY_CATALOGUE_H
#define MASONRY_CATALOGUE_H
#ifdef __cplusplus
extern "C" {
#endif
enum {
    MASONRY_KIND_UNKNOWN = 0,
    MASONRY_KIND_NUMBER_KEY = 1,
    MASONRY_KIND_CHOICE_KEY = 2,
    MASONRY_KIND_CHOICE = 3,
    MASONRY_KIND_CHECK = 4,
    MASONRY_KIND_VALUE = 5,
    MASONRY_KIND_CURVE = 6,
    MASONRY_KIND_NOTE = 7
};
MASONRY_API masonry_id MASONRY_CALL masonry_id_at(int index);
MASONRY_API int MASONRY_CALL masonry_id_kind(masonry_id id);
MASONRY_API const char *MASONRY_CALL masonry_id_identifier(masonry_id id);
MASONRY_API const char *MASONRY_CALL masonry_id_name(masonry_id id);
MASONRY_API const char *MASONRY_CALL masonry_id_symbol(masonry_id id);
MASONRY_API const char *MASONRY_CALL masonry_id_unit(masonry_id id);
MASONRY_API masonry_status MASONRY_CALL masonry_key_range(masonry_key key, double *least,
                                                          double *greatest);
MASONRY_API masonry_status MASONRY_CALL masonry_key_default(masonry_key key, double *value);
MASONRY_API masonry_choice MASONRY_CALL masonry_key_default_choice(masonry_key key);
MASONRY_API masonry_choice MASONRY_CALL masonry_key_choice_at(masonry_key key, int index);
#ifdef __cplusplus
}
#endif
#endif
#ifndef MASONRY_CHECKS_H
#define MASONRY_CHECKS_H
enum {
    MASONRY_CHECK_PROPERTIES = 20001,
    MASONRY_CHECK_SCOPE = 20002,
    MASONRY_CHECK_LOAD_CARRIED = 20003,
    MASONRY_CHECK_NORMAL_FORCE = 20004,
    MASONRY_CHECK_CONCENTRATED_LOAD = 20005,
    MASONRY_CHECK_SHEAR = 20006,
    MASONRY_CHECK_OUT_OF_PLANE_SHEAR = 20007,
    MASONRY_CHECK_HORIZONTAL_ARCH = 20008,
    MASONRY_CHECK_EDGE_STRAIN = 20009,
    MASONRY_CHECK_FILLED_HEAD_JOINTS = 20010,
    MASONRY_CHECK_LEAST_THICKNESS = 20011,
    MASONRY_CHECK_LEAST_BEARING = 20012,
    MASONRY_CHECK_SLENDERNESS = 20013,
    MASONRY_CHECK_COMBINATIONS = 20014
};
enum {
    MASONRY_CHECK_STATE = 20101,
    MASONRY_CHECK_BUCKLING = 20102,
    MASONRY_CHECK_ROTATION = 20103,
    MASONRY_CHECK_BEARING = 20104,
    MASONRY_CHECK_NORMAL_FORCE_WITH_LATERAL = 20105,
    MASONRY_CHECK_LATERAL_LOAD = 20106,
    MASONRY_CHECK_STACK = 20107,
    MASONRY_CHECK_CRACK_WIDTH = 20108,
    MASONRY_CHECK_BENDING = 20109,
    MASONRY_CHECK_SHEAR_STRUT = 20110,
    MASONRY_CHECK_SLIDING = 20111,
    MASONRY_CHECK_DRIFT = 20112,
    MASONRY_CHECK_FIRST_ORDER_DEFLECTION = 20113,
    MASONRY_CHECK_VERTICAL_ARCH = 20114,
    MASONRY_CHECK_HORIZONTAL_BENDING = 20115,
    MASONRY_CHECK_LEAST_REINFORCEMENT = 20116,
    MASONRY_CHECK_FIRE_THICKNESS = 20117,
    MASONRY_CHECK_FIRE_PIER_WIDTH = 20118,
    MASONRY_CHECK_FIRE_PIER_AREA = 20119,
    MASONRY_CHECK_OVERLAP = 20120,
    MASONRY_CHECK_TRANSVERSE_OVERLAP = 20121,
    MASONRY_CHECK_STEEL_COVER = 20122,
    MASONRY_CHECK_BED_JOINT_COVER = 20123,
    MASONRY_CHECK_BED_JOINT_CLEARANCE = 20124,
    MASONRY_CHECK_ANCHORAGE = 20125,
    MASONRY_CHECK_UNIT_STRENGTH = 20126,
    MASONRY_CHECK_MORTAR_STRENGTH = 20127,
    MASONRY_CHECK_THIN_BED_MORTAR = 20128,
    MASONRY_CHECK_SEISMIC_LOAD_LEVEL = 20129,
    MASONRY_CHECK_DEFORMATION_CAPACITY = 20130,
    MASONRY_CHECK_BEHAVIOUR_FACTOR = 20131,
    MASONRY_CHECK_WALL_STIFFNESS = 20132,
    MASONRY_CHECK_DISPLACEMENT = 20133,
    MASONRY_CHECK_COMPLIANCE = 20134
};
enum {
    MASONRY_CHECK_STRONG_AXIS = 20201,
    MASONRY_CHECK_SHEAR_CRUSHING = 20202,
    MASONRY_CHECK_UNIT_OVERTURNING = 20203,
    MASONRY_CHECK_ACCIDENTAL_LOAD = 20204,
    MASONRY_CHECK_FLEXURE = 20205,
    MASONRY_CHECK_ECCENTRICITY = 20206,
    MASONRY_CHECK_IN_PLANE_ECCENTRICITY = 20207,
    MASONRY_CHECK_BASEMENT_LEAST_FORCE = 20208,
    MASONRY_CHECK_BASEMENT_GREATEST_FORCE = 20209,
    MASONRY_CHECK_WIND_LEAST_FORCE = 20210,
    MASONRY_CHECK_SWAY = 20211,
    MASONRY_CHECK_LEAST_AREA = 20212,
    MASONRY_CHECK_BUILDING_HEIGHT = 20213,
    MASONRY_CHECK_BUILDING_STOREYS = 20214,
    MASONRY_CHECK_WALL_HEIGHT = 20215,
    MASONRY_CHECK_SLAB_SPAN = 20216,
    MASONRY_CHECK_IMPOSED_LOAD = 20217,
    MASONRY_CHECK_WIND_PRESSURE = 20218,
    MASONRY_CHECK_FILL_HEIGHT = 20219,
    MASONRY_CHECK_SURCHARGE = 20220,
    MASONRY_CHECK_OVERLAP_RATIO = 20221,
    MASONRY_CHECK_UNIT_SHAPE = 20222,
    MASONRY_CHECK_PAD_ECCENTRICITY = 20223,
    MASONRY_CHECK_GAPING = 20224,
    MASONRY_CHECK_FILL_COEFFICIENT = 20225,
    MASONRY_CHECK_FILL_WEIGHT = 20226
};
#endif
#ifndef MASONRY_CHOICES_H
#define MASONRY_CHOICES_H
enum {
    MASONRY_NO = 10101,
    MASONRY_YES = 10102
};
enum {
    MASONRY_SIA_266 = 10201,
    MASONRY_DIN_EN_1996_1_1 = 10202,
    MASONRY_DIN_EN_1996_3 = 10203,
    MASONRY_DIN_1053_100 = 10204
};
enum {
    MASONRY_TOP = 10301,
    MASONRY_BASE = 10302
};
enum {
    MASONRY_WHOLE_WALL = 10401,
    MASONRY_MID_HEIGHT = 10402,
    MASONRY_SPAN = 10403,
    MASONRY_UNDER_PAD = 10404,
    MASONRY_COMPRESSED_LENGTH = 10405,
    MASONRY_WHOLE_BUILDING = 10406,
    MASONRY_HALF_FILL = 10407
};
enum {
    MASONRY_FRONT = 10501,
    MASONRY_BACK = 10502
};
enum {
    MASONRY_END_HINGED = 10601,
    MASONRY_END_CLAMPED = 10602,
    MASONRY_END_ROTATED = 10603,
    MASONRY_END_JUNCTION = 10604,
    MASONRY_END_FREE = 10605
};
enum {
    MASONRY_FAR_END_HINGED = 10701,
    MASONRY_FAR_END_CLAMPED = 10702
};
enum {
    MASONRY_ULTIMATE = 10801,
    MASONRY_ACCIDENTAL = 10802,
    MASONRY_SEISMIC = 10803,
    MASONRY_FIRE = 10804,
    MASONRY_SERVICE_CHARACTERISTIC = 10805,
    MASONRY_SERVICE_FREQUENT = 10806,
    MASONRY_SERVICE_QUASI_PERMANENT = 10807
};
enum {
    MASONRY_SIA266_MB = 10901,
    MASONRY_SIA266_MBL = 10902,
    MASONRY_SIA266_MC = 10903,
    MASONRY_SIA266_MCL = 10904,
    MASONRY_SIA266_MK = 10905,
    MASONRY_SIA266_MP = 10906,
    MASONRY_SIA266_MPL = 10907,
    MASONRY_SIA266_OTHER = 10908
};
enum {
    MASONRY_ANALYSIS_SECOND_ORDER = 11001,
    MASONRY_ANALYSIS_SIMPLE = 11002,
    MASONRY_ANALYSIS_BUCKLING_LENGTH = 11003
};
enum {
    MASONRY_JOINT_BALANCED = 11101,
    MASONRY_JOINT_IMPOSED = 11102
};
enum {
    MASONRY_LAW_FIGUR_3 = 11201,
    MASONRY_LAW_FIGUR_3_SOFTENED = 11202,
    MASONRY_LAW_NO_TENSION = 11203,
    MASONRY_LAW_ELASTIC_PLASTIC = 11204
};
enum {
    MASONRY_REQUIREMENTS_NORMAL = 11301,
    MASONRY_REQUIREMENTS_HIGH = 11302
};
enum {
    MASONRY_SYSTEM_1 = 11401,
    MASONRY_SYSTEM_2 = 11402,
    MASONRY_SYSTEM_3 = 11403
};
enum {
    MASONRY_MODE_MATERIAL = 11501,
    MASONRY_MODE_STABILITY = 11502,
    MASONRY_MODE_ROTATION = 11503,
    MASONRY_MODE_NO_COMPRESSION = 11504,
    MASONRY_MODE_SLAB_CURVE = 11505
};
enum {
    MASONRY_ORIGIN_GIVEN = 11601,
    MASONRY_ORIGIN_DEFAULT = 11602,
    MASONRY_ORIGIN_UNCONFIRMED = 11603,
    MASONRY_ORIGIN_UNUSED = 11604
};
enum {
    MASONRY_SPANS_VERTICALLY = 11701,
    MASONRY_SPANS_HORIZONTALLY = 11702
};
enum {
    MASONRY_LATERAL_SECOND_ORDER = 11801,
    MASONRY_LATERAL_ARCH = 11802
};
enum {
    MASONRY_SHEAR_EXTENDED = 11901,
    MASONRY_SHEAR_SIMPLE = 11902
};
enum {
    MASONRY_NOMINAL_FROM_ECCENTRICITY = 12001,
    MASONRY_NOMINAL_QUARTER = 12002
};
enum {
    MASONRY_FIRE_R = 12101,
    MASONRY_FIRE_REI = 12102,
    MASONRY_FIRE_EI = 12103
};
enum {
    MASONRY_FIRE_30 = 12201,
    MASONRY_FIRE_60 = 12202,
    MASONRY_FIRE_90 = 12203,
    MASONRY_FIRE_120 = 12204,
    MASONRY_FIRE_180 = 12205,
    MASONRY_FIRE_240 = 12206
};
enum {
    MASONRY_DIRECTION_X = 12301,
    MASONRY_DIRECTION_Y = 12302
};
enum {
    MASONRY_SEISMIC_DISPLACEMENT_BASED = 12401,
    MASONRY_SEISMIC_FORCE_BASED = 12402
};
enum {
    MASONRY_CLASS_I = 12501,
    MASONRY_CLASS_II = 12502,
    MASONRY_CLASS_III = 12503
};
enum {
    MASONRY_ZONE_Z1A = 12601,
    MASONRY_ZONE_Z1B = 12602,
    MASONRY_ZONE_Z2 = 12603,
    MASONRY_ZONE_Z3A = 12604,
    MASONRY_ZONE_Z3B = 12605
};
enum {
    MASONRY_GROUND_A = 12701,
    MASONRY_GROUND_B = 12702,
    MASONRY_GROUND_C = 12703,
    MASONRY_GROUND_D = 12704,
    MASONRY_GROUND_E = 12705
};
enum {
    MASONRY_MORTAR_I = 12801,
    MASONRY_MORTAR_II = 12802,
    MASONRY_MORTAR_IIA = 12803,
    MASONRY_MORTAR_III = 12804,
    MASONRY_MORTAR_IIIA = 12805,
    MASONRY_MORTAR_LM21 = 12806,
    MASONRY_MORTAR_LM36 = 12807,
    MASONRY_MORTAR_THIN_BED = 12808
};
enum {
    MASONRY_EDITION_2012 = 12901,
    MASONRY_EDITION_2019 = 12902
};
enum {
    MASONRY_UNIT_CLAY_PERFORATED = 13001,
    MASONRY_UNIT_CLAY_LIGHT = 13002,
    MASONRY_UNIT_CLAY_PANEL = 13003,
    MASONRY_UNIT_CLAY_SOLID = 13004,
    MASONRY_UNIT_KS_PERFORATED = 13005,
    MASONRY_UNIT_KS_HOLLOW = 13006,
    MASONRY_UNIT_KS_SOLID = 13007,
    MASONRY_UNIT_KS_XL = 13008,
    MASONRY_UNIT_KS_XL_E = 13009,
    MASONRY_UNIT_KS_P = 13010,
    MASONRY_UNIT_KS_L_P = 13011,
    MASONRY_UNIT_LIGHT_CONCRETE_SOLID = 13012,
    MASONRY_UNIT_LIGHT_CONCRETE_SLOTTED = 13013,
    MASONRY_UNIT_LIGHT_CONCRETE_HOLLOW = 13014,
    MASONRY_UNIT_CONCRETE_SOLID = 13015,
    MASONRY_UNIT_CONCRETE_HOLLOW = 13016,
    MASONRY_UNIT_AERATED_CONCRETE = 13017
};
enum {
    MASONRY_VOIDS_HOLLOW = 13101,
    MASONRY_VOIDS_PERFORATED = 13102,
    MASONRY_VOIDS_NONE = 13103
};
enum {
    MASONRY_HELD_TWO_SIDES = 13201,
    MASONRY_HELD_THREE_SIDES = 13202,
    MASONRY_HELD_FOUR_SIDES = 13203
};
enum {
    MASONRY_INNER_WALL = 13301,
    MASONRY_OUTER_WALL = 13302,
    MASONRY_CAVITY_WALL_LEAF = 13303
};
enum {
    MASONRY_BASEMENT_EXACT = 13401,
    MASONRY_BASEMENT_FORMULA = 13402,
    MASONRY_BASEMENT_TABLE = 13403
};
enum {
    MASONRY_HORIZONTAL_ARCH = 13501,
    MASONRY_HORIZONTAL_FLEXURE = 13502
};
enum {
    MASONRY_ACTION_PERMANENT = 13601,
    MASONRY_ACTION_EARTH = 13602,
    MASONRY_ACTION_DWELLING = 13603,
    MASONRY_ACTION_ASSEMBLY = 13604,
    MASONRY_ACTION_STORAGE = 13605,
    MASONRY_ACTION_SNOW = 13606,
    MASONRY_ACTION_SNOW_HIGH = 13607,
    MASONRY_ACTION_WIND = 13608,
    MASONRY_ACTION_ACCIDENTAL = 13609
};
#endif
#ifndef MASONRY_CODE_H
#define MASONRY_CODE_H
#ifdef __cplusplus
extern "C" {
#endif
MASONRY_API masonry_status MASONRY_CALL masonry_code_new(masonry_code **code,
                                                         masonry_choice standard);
MASONRY_API masonry_status MASONRY_CALL masonry_code_clone(masonry_code **copy,
                                                           const masonry_code *code);
MASONRY_API void MASONRY_CALL masonry_code_free(masonry_code *code);
MASONRY_API masonry_status MASONRY_CALL masonry_code_set(masonry_code *code, masonry_key key,
                                                         double value);
MASONRY_API masonry_status MASONRY_CALL masonry_code_choose(masonry_code *code, masonry_key key,
                                                            masonry_choice choice);
MASONRY_API masonry_status MASONRY_CALL masonry_code_unset(masonry_code *code, masonry_key key);
MASONRY_API masonry_status MASONRY_CALL masonry_code_get(const masonry_code *code, masonry_key key,
                                                         double *value);
MASONRY_API masonry_status MASONRY_CALL masonry_code_get_choice(const masonry_code *code,
                                                                masonry_key key,
                                                                masonry_choice *choice);
MASONRY_API masonry_status MASONRY_CALL masonry_code_status(const masonry_code *code, char *message,
                                                            size_t size);
#ifdef __cplusplus
}
#endif
#endif
#ifndef MASONRY_FIGURES_H
#define MASONRY_FIGURES_H
#ifdef __cplusplus
extern "C" {
#endif
MASONRY_API masonry_status MASONRY_CALL masonry_sia266_k_n_eccentric(
    masonry_choice system, masonry_choice law, double slenderness, double modulus_ratio,
    double eccentricity_ratio, double *k_n, char *message, size_t size);
MASONRY_API masonry_status MASONRY_CALL masonry_sia266_k_n_rotated(
    masonry_choice system, masonry_choice law, double slenderness, double modulus_ratio,
    double rotation, double *k_n, char *message, size_t size);
MASONRY_API masonry_status MASONRY_CALL masonry_sia266_k_r(masonry_choice system,
                                                           double height_ratio,
                                                           double scaled_rotation, double *k_r,
                                                           char *message, size_t size);
MASONRY_API masonry_status MASONRY_CALL masonry_sia266_state(masonry_choice system,
                                                             double height_ratio,
                                                             double scaled_rotation, double *top,
                                                             double *peak, double *k_r,
                                                             char *message, size_t size);
MASONRY_API masonry_status MASONRY_CALL masonry_sia266_state_batch(
    const masonry_choice *systems, const double *height_ratios, const double *scaled_rotations,
    int row_count, double *tops, double *peaks, double *k_rs, masonry_status *statuses,
    char *message, size_t size);
MASONRY_API masonry_status MASONRY_CALL masonry_sia266_curve(masonry_choice system,
                                                             double height_ratio, double peak_limit,
                                                             int count, double *scaled_rotation,
                                                             double *top, double *peak, double *k_r,
                                                             char *message, size_t size);
MASONRY_API masonry_status MASONRY_CALL masonry_sia266_k_v(double load_level, double aspect,
                                                           double strength_ratio, double friction,
                                                           double *k_v, char *message, size_t size);
#ifdef __cplusplus
}
#endif
#endif
#ifndef MASONRY_JUNCTION_H
#define MASONRY_JUNCTION_H
#ifdef __cplusplus
extern "C" {
#endif
MASONRY_API masonry_status MASONRY_CALL masonry_junction_new(masonry_junction **junction);
MASONRY_API masonry_status MASONRY_CALL masonry_junction_clone(masonry_junction **copy,
                                                               const masonry_junction *junction);
MASONRY_API void MASONRY_CALL masonry_junction_free(masonry_junction *junction);
MASONRY_API masonry_status MASONRY_CALL masonry_junction_set(masonry_junction *junction,
                                                             masonry_key key, double value);
MASONRY_API masonry_status MASONRY_CALL masonry_junction_choose(masonry_junction *junction,
                                                                masonry_key key,
                                                                masonry_choice choice);
MASONRY_API masonry_status MASONRY_CALL masonry_junction_unset(masonry_junction *junction,
                                                               masonry_key key);
MASONRY_API masonry_status MASONRY_CALL masonry_junction_get(const masonry_junction *junction,
                                                             masonry_key key, double *value);
MASONRY_API masonry_status MASONRY_CALL masonry_junction_get_choice(
    const masonry_junction *junction, masonry_key key, masonry_choice *choice);
MASONRY_API masonry_status MASONRY_CALL masonry_junction_status(const masonry_junction *junction,
                                                                char *message, size_t size);
MASONRY_API masonry_status MASONRY_CALL masonry_junction_set_slab(masonry_junction *junction,
                                                                  masonry_choice side,
                                                                  masonry_key key, double value);
MASONRY_API masonry_status MASONRY_CALL masonry_junction_choose_slab(masonry_junction *junction,
                                                                     masonry_choice side,
                                                                     masonry_key key,
                                                                     masonry_choice choice);
MASONRY_API masonry_status MASONRY_CALL masonry_junction_unset_slab(masonry_junction *junction,
                                                                    masonry_choice side,
                                                                    masonry_key key);
MASONRY_API masonry_status MASONRY_CALL masonry_junction_get_slab(const masonry_junction *junction,
                                                                  masonry_choice side,
                                                                  masonry_key key, double *value);
MASONRY_API masonry_status MASONRY_CALL masonry_junction_get_slab_choice(
    const masonry_junction *junction, masonry_choice side, masonry_key key, masonry_choice *choice);
MASONRY_API masonry_status MASONRY_CALL masonry_junction_set_slab_curve(masonry_junction *junction,
                                                                        masonry_choice side,
                                                                        int count,
                                                                        const double *rotations,
                                                                        const double *moments);
#ifdef __cplusplus
}
#endif
#endif
#ifndef MASONRY_KEYS_H
#define MASONRY_KEYS_H
enum {
    MASONRY_MATERIAL_SIA266_TYPE = 1001,
    MASONRY_MATERIAL_F_XK = 1002,
    MASONRY_MATERIAL_F_YK = 1003,
    MASONRY_MATERIAL_E_XK = 1004,
    MASONRY_MATERIAL_F_FXK = 1005,
    MASONRY_MATERIAL_FRICTION = 1006,
    MASONRY_MATERIAL_FILLED_HEAD_JOINTS = 1007,
    MASONRY_MATERIAL_BONDED = 1008,
    MASONRY_MATERIAL_COURSE_HEIGHT = 1009,
    MASONRY_MATERIAL_CREEP = 1010,
    MASONRY_MATERIAL_UNIT_LENGTH = 1011,
    MASONRY_MATERIAL_UNIT_HEIGHT = 1012,
    MASONRY_MATERIAL_OVERLAP = 1013,
    MASONRY_MATERIAL_TRANSVERSE_OVERLAP = 1014,
    MASONRY_MATERIAL_UNIT_STRENGTH = 1015,
    MASONRY_MATERIAL_MORTAR_STRENGTH = 1016,
    MASONRY_MATERIAL_MORTAR = 1017,
    MASONRY_MATERIAL_F_FYK = 1018,
    MASONRY_MATERIAL_STEEL_STRENGTH = 1019,
    MASONRY_MATERIAL_STEEL_MODULUS = 1020,
    MASONRY_MATERIAL_DRIFT_CAPACITY = 1021,
    MASONRY_MATERIAL_UNIT = 1022,
    MASONRY_MATERIAL_UNIT_CLASS = 1023,
    MASONRY_MATERIAL_F_ST = 1024,
    MASONRY_MATERIAL_F_K = 1025,
    MASONRY_MATERIAL_SIGMA_0 = 1026,
    MASONRY_MATERIAL_F_K_PARALLEL = 1027,
    MASONRY_MATERIAL_F_ST_PARALLEL = 1028,
    MASONRY_MATERIAL_VOIDS = 1029,
    MASONRY_MATERIAL_SMOOTH_FACES = 1030,
    MASONRY_MATERIAL_F_VK0 = 1031,
    MASONRY_MATERIAL_F_BT_CAL = 1032,
    MASONRY_MATERIAL_MODULUS_FACTOR = 1033,
    MASONRY_MATERIAL_MOISTURE_STRAIN = 1034,
    MASONRY_MATERIAL_THERMAL_EXPANSION = 1035,
    MASONRY_MATERIAL_CREEP_SLENDERNESS = 1036,
    MASONRY_MATERIAL_ALPHA_3 = 1037,
    MASONRY_MATERIAL_ALPHA_4 = 1038
};
enum {
    MASONRY_WALL_THICKNESS = 2001,
    MASONRY_WALL_HEIGHT = 2002,
    MASONRY_WALL_LENGTH = 2003,
    MASONRY_WALL_TOP = 2004,
    MASONRY_WALL_BASE = 2005,
    MASONRY_WALL_WEIGHT = 2006,
    MASONRY_WALL_BOW = 2007,
    MASONRY_WALL_BUCKLING_LENGTH = 2008,
    MASONRY_WALL_PAD_LENGTH = 2009,
    MASONRY_WALL_PAD_WIDTH = 2010,
    MASONRY_WALL_PAD_DISTANCE = 2011,
    MASONRY_WALL_PAD_ECCENTRICITY = 2012,
    MASONRY_WALL_PAD_SPREAD_AREA = 2013,
    MASONRY_WALL_FILL_HEIGHT = 2014,
    MASONRY_WALL_FILL_SIDE = 2015,
    MASONRY_WALL_FILL_WEIGHT = 2016,
    MASONRY_WALL_FILL_COEFFICIENT = 2017,
    MASONRY_WALL_FILL_SURCHARGE = 2018,
    MASONRY_WALL_SPANS = 2019,
    MASONRY_WALL_SUPPORT_SPACING = 2020,
    MASONRY_WALL_VERTICAL_STEEL = 2021,
    MASONRY_WALL_VERTICAL_STEEL_DEPTH = 2022,
    MASONRY_WALL_HORIZONTAL_STEEL = 2023,
    MASONRY_WALL_HORIZONTAL_STEEL_DEPTH = 2024,
    MASONRY_WALL_STEEL_MIRRORED = 2025,
    MASONRY_WALL_BAR_DIAMETER = 2026,
    MASONRY_WALL_ANCHORAGE_LENGTH = 2027,
    MASONRY_WALL_STEEL_COVER = 2028,
    MASONRY_WALL_BED_JOINT_COVER = 2029,
    MASONRY_WALL_BED_JOINT_CLEARANCE = 2030,
    MASONRY_WALL_TENDONS_GUIDED = 2031,
    MASONRY_WALL_PLASTERED = 2032,
    MASONRY_WALL_FIRE_ROLE = 2033,
    MASONRY_WALL_FIRE_DURATION = 2034,
    MASONRY_WALL_OTHER_LEAF = 2035,
    MASONRY_WALL_DIRECTION = 2036,
    MASONRY_WALL_FIXED_BY_SLABS = 2037,
    MASONRY_WALL_DRIFT_LIMIT = 2038,
    MASONRY_WALL_SHEAR_SPAN = 2039,
    MASONRY_WALL_POSITION = 2040,
    MASONRY_WALL_BUILDING_HEIGHT = 2041,
    MASONRY_WALL_BUILDING_STOREYS = 2042,
    MASONRY_WALL_HELD = 2043,
    MASONRY_WALL_CHASE_REST = 2044,
    MASONRY_WALL_WEAKENED = 2045,
    MASONRY_WALL_RHO_2 = 2046,
    MASONRY_WALL_TOP_FIXITY = 2047,
    MASONRY_WALL_BASE_FIXITY = 2048,
    MASONRY_WALL_TOTAL_HEIGHT = 2049,
    MASONRY_WALL_CRUSHING_LENGTH = 2050,
    MASONRY_WALL_INFILL = 2051,
    MASONRY_WALL_PAD_SPREADER = 2052
};
enum {
    MASONRY_JUNCTION_BEARING_DEPTH = 3001,
    MASONRY_JUNCTION_NEIGHBOUR_THICKNESS = 3002,
    MASONRY_JUNCTION_NEIGHBOUR_HEIGHT = 3003,
    MASONRY_JUNCTION_NEIGHBOUR_FAR_END = 3004,
    MASONRY_JUNCTION_ROOF = 3005,
    MASONRY_JUNCTION_CENTRED = 3006,
    MASONRY_JUNCTION_REDUCTION = 3007,
    MASONRY_JUNCTION_PHI_1 = 3008
};
enum {
    MASONRY_SLAB_SPAN = 4001,
    MASONRY_SLAB_THICKNESS = 4002,
    MASONRY_SLAB_PERMANENT_LOAD = 4003,
    MASONRY_SLAB_IMPOSED_LOAD = 4004,
    MASONRY_SLAB_FAR_END = 4005,
    MASONRY_SLAB_MODULUS = 4006,
    MASONRY_SLAB_CRACKING_FACTOR = 4007,
    MASONRY_SLAB_LOAD_SHARE = 4008,
    MASONRY_SLAB_REFERENCE_SPAN = 4009,
    MASONRY_SLAB_FRAME_MODULUS = 4010,
    MASONRY_SLAB_CROSS_SPAN = 4011
};
enum {
    MASONRY_LOAD_SITUATION = 5001,
    MASONRY_LOAD_NORMAL_FORCE = 5002,
    MASONRY_LOAD_TOP_ECCENTRICITY = 5003,
    MASONRY_LOAD_BASE_ECCENTRICITY = 5004,
    MASONRY_LOAD_TOP_MOMENT = 5005,
    MASONRY_LOAD_BASE_MOMENT = 5006,
    MASONRY_LOAD_TOP_ROTATION = 5007,
    MASONRY_LOAD_BASE_ROTATION = 5008,
    MASONRY_LOAD_PRESSURE = 5009,
    MASONRY_LOAD_CONCENTRATED_FORCE = 5010,
    MASONRY_LOAD_FORCE_ABOVE = 5011,
    MASONRY_LOAD_FORCE_BELOW = 5012,
    MASONRY_LOAD_PERMANENT_FACTOR = 5013,
    MASONRY_LOAD_IMPOSED_FACTOR = 5014,
    MASONRY_LOAD_EARTH_FACTOR = 5015,
    MASONRY_LOAD_SURCHARGE_FACTOR = 5016,
    MASONRY_LOAD_SHEAR_FORCE = 5017,
    MASONRY_LOAD_IN_PLANE_MOMENT = 5018,
    MASONRY_LOAD_PRESTRESS = 5019,
    MASONRY_LOAD_IMPOSED_DRIFT = 5020,
    MASONRY_LOAD_IMPOSED_STRAIN = 5021,
    MASONRY_LOAD_WIND = 5022,
    MASONRY_LOAD_LEAST_FORCE = 5023,
    MASONRY_LOAD_ACTION = 5024,
    MASONRY_LOAD_REVERSIBLE = 5025,
    MASONRY_LOAD_PSI_0 = 5026,
    MASONRY_LOAD_PSI_1 = 5027,
    MASONRY_LOAD_PSI_2 = 5028
};
enum {
    MASONRY_CODE_STANDARD = 6001,
    MASONRY_CODE_GAMMA_M = 6002,
    MASONRY_CODE_ANALYSIS = 6003,
    MASONRY_CODE_JOINT = 6004,
    MASONRY_CODE_SECTION_LAW = 6005,
    MASONRY_CODE_REQUIREMENTS = 6006,
    MASONRY_CODE_CRACK_WIDTH_LIMIT = 6007,
    MASONRY_CODE_LATERAL = 6008,
    MASONRY_CODE_SHEAR = 6009,
    MASONRY_CODE_NOMINAL_THICKNESS = 6010,
    MASONRY_CODE_DRIFT_RATIO_LIMIT = 6011,
    MASONRY_CODE_EDGE_STRAIN_LIMIT = 6012,
    MASONRY_CODE_DETAILING = 6013,
    MASONRY_CODE_SEISMIC = 6014,
    MASONRY_CODE_EDITION = 6015,
    MASONRY_CODE_ZETA = 6016,
    MASONRY_CODE_BASEMENT = 6017,
    MASONRY_CODE_HORIZONTAL = 6018,
    MASONRY_CODE_NEGLECT_STRONG_AXIS = 6019,
    MASONRY_CODE_GAMMA_G = 6020,
    MASONRY_CODE_GAMMA_G_FAVOURABLE = 6021,
    MASONRY_CODE_GAMMA_Q = 6022,
    MASONRY_CODE_COMBINE_SIMPLIFIED = 6023,
    MASONRY_CODE_COMBINE_ACCIDENTAL = 6024,
    MASONRY_CODE_COMBINE_SERVICE = 6025
};
enum {
    MASONRY_BUILDING_CLASS = 7001,
    MASONRY_BUILDING_ZONE = 7002,
    MASONRY_BUILDING_GROUND = 7003,
    MASONRY_BUILDING_REGULAR = 7004,
    MASONRY_BUILDING_GROUND_ACCELERATION = 7005,
    MASONRY_BUILDING_IMPORTANCE = 7006,
    MASONRY_BUILDING_SOIL_FACTOR = 7007,
    MASONRY_BUILDING_PERIOD_B = 7008,
    MASONRY_BUILDING_PERIOD_C = 7009,
    MASONRY_BUILDING_PERIOD_D = 7010,
    MASONRY_BUILDING_CRACKED_STIFFNESS = 7011,
    MASONRY_BUILDING_HEIGHT = 7012,
    MASONRY_BUILDING_VERTICAL_LOAD = 7013
};
enum {
    MASONRY_ARGUMENT_NAME_LENGTH = 9001,
    MASONRY_ARGUMENT_MATERIAL = 9002,
    MASONRY_ARGUMENT_WALL = 9003,
    MASONRY_ARGUMENT_LOAD = 9004,
    MASONRY_ARGUMENT_END = 9005,
    MASONRY_ARGUMENT_SIDE = 9006,
    MASONRY_ARGUMENT_PRESSURE_FROM = 9007,
    MASONRY_ARGUMENT_PRESSURE_TO = 9008,
    MASONRY_ARGUMENT_PRESSURE_AT_FROM = 9009,
    MASONRY_ARGUMENT_PRESSURE_AT_TO = 9010,
    MASONRY_ARGUMENT_PRESSURE_EXTENT = 9011,
    MASONRY_ARGUMENT_PRESSURE_COUNT = 9012,
    MASONRY_ARGUMENT_LINE_LOAD_HEIGHT = 9013,
    MASONRY_ARGUMENT_LINE_LOAD = 9014,
    MASONRY_ARGUMENT_LINE_LOAD_COUNT = 9015,
    MASONRY_ARGUMENT_CURVE_POINTS = 9016,
    MASONRY_ARGUMENT_CURVE_ROTATION = 9017,
    MASONRY_ARGUMENT_CURVE_MOMENT = 9018,
    MASONRY_ARGUMENT_CURVE_START = 9019,
    MASONRY_ARGUMENT_CURVE_END = 9020,
    MASONRY_ARGUMENT_CURVE_ROTATION_STEP = 9021,
    MASONRY_ARGUMENT_CURVE_MOMENT_STEP = 9022,
    MASONRY_ARGUMENT_STOREY_COUNT = 9023,
    MASONRY_ARGUMENT_SYSTEM = 9024,
    MASONRY_ARGUMENT_LAW = 9025,
    MASONRY_ARGUMENT_SLENDERNESS = 9026,
    MASONRY_ARGUMENT_MODULUS_RATIO = 9027,
    MASONRY_ARGUMENT_ECCENTRICITY_RATIO = 9028,
    MASONRY_ARGUMENT_ROTATION = 9029,
    MASONRY_ARGUMENT_HEIGHT_RATIO = 9030,
    MASONRY_ARGUMENT_SCALED_ROTATION = 9031,
    MASONRY_ARGUMENT_PEAK_ECCENTRICITY = 9032,
    MASONRY_ARGUMENT_POINT_COUNT = 9033,
    MASONRY_ARGUMENT_STOREY_HEIGHT = 9034,
    MASONRY_ARGUMENT_STOREY_MASS = 9035,
    MASONRY_ARGUMENT_WALL_COUNT = 9036,
    MASONRY_ARGUMENT_LOAD_LEVEL = 9037,
    MASONRY_ARGUMENT_ASPECT = 9038,
    MASONRY_ARGUMENT_STRENGTH_RATIO = 9039,
    MASONRY_ARGUMENT_FRICTION = 9040,
    MASONRY_ARGUMENT_ACTION_COUNT = 9041,
    MASONRY_ARGUMENT_CASE_COUNT = 9042
};
#endif
#ifndef MASONRY_LOAD_CASE_H
#define MASONRY_LOAD_CASE_H
#ifdef __cplusplus
extern "C" {
#endif
MASONRY_API masonry_status MASONRY_CALL masonry_load_case_new(masonry_load_case **load);
MASONRY_API masonry_status MASONRY_CALL masonry_load_case_clone(masonry_load_case **copy,
                                                                const masonry_load_case *load);
MASONRY_API void MASONRY_CALL masonry_load_case_free(masonry_load_case *load);
MASONRY_API masonry_status MASONRY_CALL masonry_load_case_set(masonry_load_case *load,
                                                              masonry_key key, double value);
MASONRY_API masonry_status MASONRY_CALL masonry_load_case_choose(masonry_load_case *load,
                                                                 masonry_key key,
                                                                 masonry_choice choice);
MASONRY_API masonry_status MASONRY_CALL masonry_load_case_unset(masonry_load_case *load,
                                                                masonry_key key);
MASONRY_API masonry_status MASONRY_CALL masonry_load_case_get(const masonry_load_case *load,
                                                              masonry_key key, double *value);
MASONRY_API masonry_status MASONRY_CALL masonry_load_case_get_choice(const masonry_load_case *load,
                                                                     masonry_key key,
                                                                     masonry_choice *choice);
MASONRY_API masonry_status MASONRY_CALL masonry_load_case_status(const masonry_load_case *load,
                                                                 char *message, size_t size);
MASONRY_API masonry_status MASONRY_CALL masonry_load_case_set_name(masonry_load_case *load,
                                                                   const char *name);
MASONRY_API masonry_status MASONRY_CALL masonry_load_case_add_pressure(masonry_load_case *load,
                                                                       double from, double to,
                                                                       double at_from,
                                                                       double at_to);
MASONRY_API masonry_status MASONRY_CALL masonry_load_case_add_line_load(masonry_load_case *load,
                                                                        double height,
                                                                        double force);
MASONRY_API masonry_status MASONRY_CALL masonry_load_case_clear_lateral(masonry_load_case *load);
#ifdef __cplusplus
}
#endif
#endif
#ifndef MASONRY_MATERIAL_H
#define MASONRY_MATERIAL_H
#ifdef __cplusplus
extern "C" {
#endif
MASONRY_API masonry_status MASONRY_CALL masonry_material_new(masonry_material **material);
MASONRY_API masonry_status MASONRY_CALL masonry_material_clone(masonry_material **copy,
                                                               const masonry_material *material);
MASONRY_API void MASONRY_CALL masonry_material_free(masonry_material *material);
MASONRY_API masonry_status MASONRY_CALL masonry_material_new_sia266(masonry_material **material,
                                                                    masonry_choice type);
MASONRY_API masonry_status MASONRY_CALL masonry_material_set(masonry_material *material,
                                                             masonry_key key, double value);
MASONRY_API masonry_status MASONRY_CALL masonry_material_choose(masonry_material *material,
                                                                masonry_key key,
                                                                masonry_choice choice);
MASONRY_API masonry_status MASONRY_CALL masonry_material_unset(masonry_material *material,
                                                               masonry_key key);
MASONRY_API masonry_status MASONRY_CALL masonry_material_get(const masonry_material *material,
                                                             masonry_key key, double *value);
MASONRY_API masonry_status MASONRY_CALL masonry_material_get_choice(
    const masonry_material *material, masonry_key key, masonry_choice *choice);
MASONRY_API masonry_status MASONRY_CALL masonry_material_status(const masonry_material *material,
                                                                char *message, size_t size);
#ifdef __cplusplus
}
#endif
#endif
#ifndef MASONRY_NOTES_H
#define MASONRY_NOTES_H
enum {
    MASONRY_NOTE_DEFAULT = 50001,
    MASONRY_NOTE_UNCONFIRMED = 50002,
    MASONRY_NOTE_UNUSED = 50003,
    MASONRY_NOTE_NOT_CARRIED = 50004,
    MASONRY_NOTE_SMALL_LOAD = 50005
};
enum {
    MASONRY_NOTE_LIMIT_PASSED = 50101,
    MASONRY_NOTE_SITUATION = 50102,
    MASONRY_NOTE_FREE_STANDING = 50103,
    MASONRY_NOTE_NEEDS_SECOND_ORDER = 50104,
    MASONRY_NOTE_PAD_NOT_CENTRIC = 50105,
    MASONRY_NOTE_SLAB_CURVE_ENDS = 50106,
    MASONRY_NOTE_NO_STATE = 50107,
    MASONRY_NOTE_OTHER_STANDARD = 50108,
    MASONRY_NOTE_TENSION = 50109,
    MASONRY_NOTE_UNLOADED = 50110,
    MASONRY_NOTE_SINGLE_CURVATURE = 50111,
    MASONRY_NOTE_HORIZONTAL_LINE_LOAD = 50112,
    MASONRY_NOTE_ARCH_IN_SERVICE = 50113,
    MASONRY_NOTE_UNGUIDED_TENDONS = 50114,
    MASONRY_NOTE_NOT_TABULATED = 50115,
    MASONRY_NOTE_LOADED_PARTITION = 50116,
    MASONRY_NOTE_NOT_REQUIRED = 50117,
    MASONRY_NOTE_ARCH_WITH_SHEAR = 50118,
    MASONRY_NOTE_NO_SEISMIC_FORCE = 50119,
    MASONRY_NOTE_NO_STRENGTH = 50120,
    MASONRY_NOTE_NO_ROTATION = 50121,
    MASONRY_NOTE_NEEDS_CLAMP = 50122,
    MASONRY_NOTE_NEEDS_SLAB = 50123,
    MASONRY_NOTE_BASEMENT_METHOD = 50124,
    MASONRY_NOTE_NOT_WIND = 50125,
    MASONRY_NOTE_NOT_INFILL = 50126
};
enum {
    MASONRY_NOTE_RECONSTRUCTED = 50201,
    MASONRY_NOTE_CLOSED_FORM = 50202,
    MASONRY_NOTE_INTEGRATED = 50203,
    MASONRY_NOTE_SOFTENED = 50204,
    MASONRY_NOTE_CASE_V = 50205,
    MASONRY_NOTE_RIGID_OPENING = 50206,
    MASONRY_NOTE_PARTLY_BEARING = 50207,
    MASONRY_NOTE_KSV_RULES = 50208,
    MASONRY_NOTE_LOAD_SPREAD = 50209,
    MASONRY_NOTE_NO_LATERAL_RESISTANCE = 50210,
    MASONRY_NOTE_TWO_STRUTS = 50211,
    MASONRY_NOTE_FORCE_RANGE = 50212,
    MASONRY_NOTE_THRUST = 50213,
    MASONRY_NOTE_BARS_LIMITED = 50214,
    MASONRY_NOTE_PLASTER_IGNORED = 50215,
    MASONRY_NOTE_DETAILING_PARTIAL = 50216,
    MASONRY_NOTE_PUSHOVER = 50217,
    MASONRY_NOTE_FIRST_ORDER_MOMENT = 50218,
    MASONRY_NOTE_NO_CREEP = 50219,
    MASONRY_NOTE_GIVEN_SEISMIC_FORCES = 50220,
    MASONRY_NOTE_FRAME = 50221,
    MASONRY_NOTE_EDGE_BLOCK = 50222,
    MASONRY_NOTE_REGULAR_BOND = 50223,
    MASONRY_NOTE_EDGES_IGNORED = 50224,
    MASONRY_NOTE_WIND_COVERED = 50225,
    MASONRY_NOTE_BASEMENT_CONDITIONS = 50226,
    MASONRY_NOTE_NEEDS_SERVICE = 50227,
    MASONRY_NOTE_LIMITS_OF_2012 = 50228,
    MASONRY_NOTE_SUPERSEDED = 50229,
    MASONRY_NOTE_GOVERNING_CASES = 50230
};
#endif
#ifndef MASONRY_REPORT_H
#define MASONRY_REPORT_H
#ifdef __cplusplus
extern "C" {
#endif
enum {
    MASONRY_FORMAT_TEXT = 60001,
    MASONRY_FORMAT_HTML = 60002,
    MASONRY_FORMAT_JSON = 60003
};
enum {
    MASONRY_LANGUAGE_ENGLISH = 60101,
    MASONRY_LANGUAGE_GERMAN = 60102
};
enum {
    MASONRY_DRAWING_SECTION = 60201,
    MASONRY_DRAWING_END_ROTATION = 60202,
    MASONRY_DRAWING_TOP_JUNCTION = 60203,
    MASONRY_DRAWING_BASE_JUNCTION = 60204,
    MASONRY_DRAWING_STRESS_FIELD = 60205,
    MASONRY_DRAWING_SHEAR_INTERACTION = 60206,
    MASONRY_DRAWING_BENDING_INTERACTION = 60207,
    MASONRY_DRAWING_CAPACITY = 60208
};
typedef int(MASONRY_CALL *masonry_writer)(void *context, const char *bytes, size_t count);
MASONRY_API masonry_status MASONRY_CALL masonry_report(const masonry_result *result,
                                                       masonry_choice format,
                                                       masonry_choice language, const char *project,
                                                       char *text, size_t size, size_t *needed);
MASONRY_API masonry_status MASONRY_CALL masonry_report_write(const masonry_result *result,
                                                             masonry_choice format,
                                                             masonry_choice language,
                                                             const char *project,
                                                             masonry_writer write, void *context);
MASONRY_API masonry_choice MASONRY_CALL masonry_drawing_at(const masonry_result *result, int check,
                                                           int index);
MASONRY_API masonry_status MASONRY_CALL masonry_drawing(const masonry_result *result, int check,
                                                        masonry_choice drawing,
                                                        masonry_choice language, char *text,
                                                        size_t size, size_t *needed);
MASONRY_API masonry_status MASONRY_CALL masonry_drawing_write(const masonry_result *result,
                                                              int check, masonry_choice drawing,
                                                              masonry_choice language,
                                                              masonry_writer write, void *context);
#ifdef __cplusplus
}
#endif
#endif
#ifndef MASONRY_RESULT_H
#define MASONRY_RESULT_H
#ifdef __cplusplus
extern "C" {
#endif
MASONRY_API masonry_status MASONRY_CALL masonry_result_new(masonry_result **result);
MASONRY_API masonry_status MASONRY_CALL masonry_result_clone(masonry_result **copy,
                                                             const masonry_result *result);
MASONRY_API void MASONRY_CALL masonry_result_free(masonry_result *result);
MASONRY_API masonry_status MASONRY_CALL masonry_result_set_tracing(masonry_result *result, int on);
MASONRY_API masonry_status MASONRY_CALL masonry_result_status(const masonry_result *result);
MASONRY_API const char *MASONRY_CALL masonry_result_message(const masonry_result *result);
MASONRY_API masonry_verdict MASONRY_CALL masonry_result_verdict(const masonry_result *result);
MASONRY_API double MASONRY_CALL masonry_result_utilisation(const masonry_result *result);
MASONRY_API int MASONRY_CALL masonry_result_governing_check(const masonry_result *result);
MASONRY_API int MASONRY_CALL masonry_result_find_check(const masonry_result *result, masonry_id id,
                                                       masonry_choice place);
MASONRY_API masonry_status MASONRY_CALL masonry_result_value(const masonry_result *result,
                                                             masonry_id id, double *value);
MASONRY_API int MASONRY_CALL masonry_result_check_count(const masonry_result *result);
MASONRY_API masonry_id MASONRY_CALL masonry_result_check_id(const masonry_result *result,
                                                            int check);
MASONRY_API masonry_choice MASONRY_CALL masonry_result_check_place(const masonry_result *result,
                                                                   int check);
MASONRY_API int MASONRY_CALL masonry_result_check_part(const masonry_result *result, int check);
MASONRY_API masonry_verdict MASONRY_CALL masonry_result_check_verdict(const masonry_result *result,
                                                                      int check);
MASONRY_API masonry_choice MASONRY_CALL masonry_result_check_mode(const masonry_result *result,
                                                                  int check);
MASONRY_API double MASONRY_CALL masonry_result_check_demand(const masonry_result *result,
                                                            int check);
MASONRY_API double MASONRY_CALL masonry_result_check_resistance(const masonry_result *result,
                                                                int check);
MASONRY_API double MASONRY_CALL masonry_result_check_utilisation(const masonry_result *result,
                                                                 int check);
MASONRY_API masonry_choice MASONRY_CALL masonry_result_check_standard(const masonry_result *result,
                                                                      int check);
MASONRY_API int MASONRY_CALL masonry_result_check_edition(const masonry_result *result, int check);
MASONRY_API const char *MASONRY_CALL masonry_result_check_clause(const masonry_result *result,
                                                                 int check);
MASONRY_API masonry_status MASONRY_CALL masonry_result_check_value(const masonry_result *result,
                                                                   int check, masonry_id id,
                                                                   double *value);
MASONRY_API masonry_status MASONRY_CALL masonry_result_check_curve(const masonry_result *result,
                                                                   int check, masonry_id id,
                                                                   double *x, double *y,
                                                                   int capacity, int *count);
MASONRY_API int MASONRY_CALL masonry_result_step_count(const masonry_result *result, int check);
MASONRY_API const char *MASONRY_CALL masonry_result_step_symbol(const masonry_result *result,
                                                                int check, int step);
MASONRY_API double MASONRY_CALL masonry_result_step_value(const masonry_result *result, int check,
                                                          int step);
MASONRY_API const char *MASONRY_CALL masonry_result_step_unit(const masonry_result *result,
                                                              int check, int step);
MASONRY_API const char *MASONRY_CALL masonry_result_step_formula(const masonry_result *result,
                                                                 int check, int step);
MASONRY_API const char *MASONRY_CALL masonry_result_step_clause(const masonry_result *result,
                                                                int check, int step);
MASONRY_API int MASONRY_CALL masonry_result_note_count(const masonry_result *result);
MASONRY_API masonry_id MASONRY_CALL masonry_result_note_id(const masonry_result *result, int note);
MASONRY_API masonry_key MASONRY_CALL masonry_result_note_key(const masonry_result *result,
                                                             int note);
MASONRY_API int MASONRY_CALL masonry_result_note_check(const masonry_result *result, int note);
MASONRY_API int MASONRY_CALL masonry_result_note_part(const masonry_result *result, int note);
MASONRY_API masonry_status MASONRY_CALL masonry_result_note_text(const masonry_result *result,
                                                                 int note, char *text, size_t size);
MASONRY_API int MASONRY_CALL masonry_result_input_count(const masonry_result *result);
MASONRY_API masonry_key MASONRY_CALL masonry_result_input_key(const masonry_result *result,
                                                              int input);
MASONRY_API double MASONRY_CALL masonry_result_input_value(const masonry_result *result, int input);
MASONRY_API masonry_choice MASONRY_CALL masonry_result_input_origin(const masonry_result *result,
                                                                    int input);
MASONRY_API masonry_choice MASONRY_CALL masonry_result_input_end(const masonry_result *result,
                                                                 int input);
MASONRY_API masonry_choice MASONRY_CALL masonry_result_input_side(const masonry_result *result,
                                                                  int input);
MASONRY_API int MASONRY_CALL masonry_result_input_part(const masonry_result *result, int input);
MASONRY_API int MASONRY_CALL masonry_result_part_count(const masonry_result *result);
MASONRY_API int MASONRY_CALL masonry_result_part_wall(const masonry_result *result, int part);
MASONRY_API int MASONRY_CALL masonry_result_part_case(const masonry_result *result, int part);
MASONRY_API const char *MASONRY_CALL masonry_result_part_wall_name(const masonry_result *result,
                                                                   int part);
MASONRY_API const char *MASONRY_CALL masonry_result_part_case_name(const masonry_result *result,
                                                                   int part);
#ifdef __cplusplus
}
#endif
#endif
#ifndef MASONRY_STACK_H
#define MASONRY_STACK_H
#ifdef __cplusplus
extern "C" {
#endif
typedef struct masonry_stack masonry_stack;
MASONRY_API masonry_status MASONRY_CALL masonry_stack_new(masonry_stack **stack);
MASONRY_API masonry_status MASONRY_CALL masonry_stack_clone(masonry_stack **copy,
                                                            const masonry_stack *stack);
MASONRY_API void MASONRY_CALL masonry_stack_free(masonry_stack *stack);
MASONRY_API masonry_status MASONRY_CALL masonry_stack_status(const masonry_stack *stack,
                                                             char *message, size_t size);
MASONRY_API masonry_status MASONRY_CALL masonry_stack_add_storey(masonry_stack *stack,
                                                                 const masonry_wall *wall,
                                                                 const masonry_load_case *load);
MASONRY_API masonry_status MASONRY_CALL masonry_verify_stack(const masonry_code *code,
                                                             const masonry_stack *stack,
                                                             masonry_result *result);
#ifdef __cplusplus
}
#endif
#endif
#ifndef MASONRY_VALUES_H
#define MASONRY_VALUES_H
enum {
    MASONRY_VALUE_F_XK = 30001,
    MASONRY_VALUE_F_XD = 30002,
    MASONRY_VALUE_F_YD = 30003,
    MASONRY_VALUE_F_FXK = 30004,
    MASONRY_VALUE_E_XK = 30005,
    MASONRY_VALUE_E_XD = 30006,
    MASONRY_VALUE_G_K = 30007,
    MASONRY_VALUE_G_D = 30008,
    MASONRY_VALUE_CREEP = 30009,
    MASONRY_VALUE_SHRINKAGE = 30010,
    MASONRY_VALUE_THERMAL_EXPANSION = 30011,
    MASONRY_VALUE_THICKNESS = 30012,
    MASONRY_VALUE_HEIGHT = 30013,
    MASONRY_VALUE_BUCKLING_LENGTH = 30014,
    MASONRY_VALUE_REFERENCE_HEIGHT = 30015,
    MASONRY_VALUE_LOAD_LEVEL = 30016,
    MASONRY_VALUE_K_N = 30017,
    MASONRY_VALUE_K_R = 30018,
    MASONRY_VALUE_K_M = 30019,
    MASONRY_VALUE_TOP_ECCENTRICITY = 30020,
    MASONRY_VALUE_MID_ECCENTRICITY = 30021,
    MASONRY_VALUE_BASE_ECCENTRICITY = 30022,
    MASONRY_VALUE_MAX_ECCENTRICITY = 30023,
    MASONRY_VALUE_GOVERNING_HEIGHT = 30024,
    MASONRY_VALUE_FAILURE_HEIGHT = 30025,
    MASONRY_VALUE_GOVERNING_STOREY = 30026,
    MASONRY_VALUE_MID_DEFLECTION = 30027,
    MASONRY_VALUE_TOP_ROTATION = 30028,
    MASONRY_VALUE_BASE_ROTATION = 30029,
    MASONRY_VALUE_TOP_MOMENT = 30030,
    MASONRY_VALUE_BASE_MOMENT = 30031,
    MASONRY_VALUE_SLAB_ROTATION = 30032,
    MASONRY_VALUE_ABOVE_MOMENT = 30033,
    MASONRY_VALUE_BELOW_MOMENT = 30034,
    MASONRY_VALUE_TOP_FRONT_SLAB_MOMENT = 30035,
    MASONRY_VALUE_TOP_BACK_SLAB_MOMENT = 30036,
    MASONRY_VALUE_BASE_FRONT_SLAB_MOMENT = 30037,
    MASONRY_VALUE_BASE_BACK_SLAB_MOMENT = 30038,
    MASONRY_VALUE_NORMAL_FORCE_FACTOR = 30039,
    MASONRY_VALUE_LEAST_NORMAL_FORCE_FACTOR = 30040,
    MASONRY_VALUE_LATERAL_FACTOR = 30041,
    MASONRY_VALUE_LENGTH = 30042,
    MASONRY_VALUE_NORMAL_FORCE = 30043,
    MASONRY_VALUE_MOMENT = 30044,
    MASONRY_VALUE_NOMINAL_THICKNESS = 30045,
    MASONRY_VALUE_K_V = 30046,
    MASONRY_VALUE_STRUT_SLOPE = 30047,
    MASONRY_VALUE_STRUT_FORCE = 30048,
    MASONRY_VALUE_STRUT_WIDTH = 30049,
    MASONRY_VALUE_STRUT_POSITION = 30050,
    MASONRY_VALUE_POST_WIDTH = 30051,
    MASONRY_VALUE_POST_POSITION = 30052,
    MASONRY_VALUE_ARCH_THRUST = 30053,
    MASONRY_VALUE_REQUIRED_STEEL = 30054,
    MASONRY_VALUE_COMPRESSION_ZONE = 30055,
    MASONRY_VALUE_BEHAVIOUR_FACTOR = 30056,
    MASONRY_VALUE_STIFFNESS = 30057,
    MASONRY_VALUE_SHEAR_RESISTANCE = 30058,
    MASONRY_VALUE_PERIOD = 30059,
    MASONRY_VALUE_TARGET_DISPLACEMENT = 30060,
    MASONRY_VALUE_ULTIMATE_DISPLACEMENT = 30061,
    MASONRY_VALUE_COMPLIANCE = 30062,
    MASONRY_VALUE_F_K = 30063,
    MASONRY_VALUE_F_D = 30064,
    MASONRY_VALUE_MODULUS = 30065,
    MASONRY_VALUE_BUCKLING_MODULUS = 30066,
    MASONRY_VALUE_F_XK2 = 30067,
    MASONRY_VALUE_F_VK = 30068,
    MASONRY_VALUE_PHI = 30069,
    MASONRY_VALUE_BETA = 30070,
    MASONRY_VALUE_COMPRESSED_LENGTH = 30071,
    MASONRY_VALUE_MAX_EDGE_STRESS = 30072,
    MASONRY_VALUE_MIN_EDGE_STRESS = 30073,
    MASONRY_VALUE_OUT_OF_PLUMB = 30074,
    MASONRY_VALUE_OUT_OF_PLUMB_FORCE = 30075,
    MASONRY_VALUE_CASE_COUNT = 30076,
    MASONRY_VALUE_EFFECTIVE_HEIGHT = 30077
};
enum {
    MASONRY_CURVE_ECCENTRICITY = 40001,
    MASONRY_CURVE_ECCENTRICITY_LIMIT = 40002,
    MASONRY_CURVE_DEFLECTION = 40003,
    MASONRY_CURVE_MOMENT = 40004,
    MASONRY_CURVE_CURVATURE = 40005,
    MASONRY_CURVE_END_ECCENTRICITY = 40006,
    MASONRY_CURVE_TOP_WALLS = 40007,
    MASONRY_CURVE_TOP_SLABS = 40008,
    MASONRY_CURVE_BASE_WALLS = 40009,
    MASONRY_CURVE_BASE_SLABS = 40010,
    MASONRY_CURVE_STRUT = 40011,
    MASONRY_CURVE_POST = 40012,
    MASONRY_CURVE_SHEAR_INTERACTION = 40013,
    MASONRY_CURVE_BENDING_INTERACTION = 40014,
    MASONRY_CURVE_CAPACITY = 40015
};
#endif
#ifndef MASONRY_VERIFY_H
#define MASONRY_VERIFY_H
#ifdef __cplusplus
extern "C" {
#endif
MASONRY_API masonry_status MASONRY_CALL masonry_verify(const masonry_code *code,
                                                       const masonry_wall *wall,
                                                       const masonry_load_case *load,
                                                       masonry_result *result);
MASONRY_API masonry_status MASONRY_CALL masonry_verify_batch(
    const masonry_code *code, const masonry_wall *wall, const masonry_load_case *load,
    int key_count, const masonry_key *keys, const double *const *columns, int row_count,
    double *utilisations, masonry_verdict *verdicts, masonry_id *checks, masonry_status *statuses,
    masonry_result *result);
MASONRY_API masonry_status MASONRY_CALL masonry_analyse(const masonry_code *code,
                                                        const masonry_wall *wall,
                                                        const masonry_load_case *load,
                                                        masonry_result *result);
MASONRY_API masonry_status MASONRY_CALL masonry_material_properties(
    const masonry_code *code, const masonry_material *material, masonry_result *result);
#ifdef __cplusplus
}
#endif
#endif
#ifndef MASONRY_WALL_H
#define MASONRY_WALL_H
#ifdef __cplusplus
extern "C" {
#endif
MASONRY_API masonry_status MASONRY_CALL masonry_wall_new(masonry_wall **wall);
MASONRY_API masonry_status MASONRY_CALL masonry_wall_clone(masonry_wall **copy,
                                                           const masonry_wall *wall);
MASONRY_API void MASONRY_CALL masonry_wall_free(masonry_wall *wall);
MASONRY_API masonry_status MASONRY_CALL masonry_wall_set(masonry_wall *wall, masonry_key key,
                                                         double value);
MASONRY_API masonry_status MASONRY_CALL masonry_wall_choose(masonry_wall *wall, masonry_key key,
                                                            masonry_choice choice);
MASONRY_API masonry_status MASONRY_CALL masonry_wall_unset(masonry_wall *wall, masonry_key key);
MASONRY_API masonry_status MASONRY_CALL masonry_wall_get(const masonry_wall *wall, masonry_key key,
                                                         double *value);
MASONRY_API masonry_status MASONRY_CALL masonry_wall_get_choice(const masonry_wall *wall,
                                                                masonry_key key,
                                                                masonry_choice *choice);
MASONRY_API masonry_status MASONRY_CALL masonry_wall_status(const masonry_wall *wall, char *message,
                                                            size_t size);
MASONRY_API masonry_status MASONRY_CALL masonry_wall_set_name(masonry_wall *wall, const char *name);
MASONRY_API masonry_status MASONRY_CALL masonry_wall_set_material(masonry_wall *wall,
                                                                  const masonry_material *material);
MASONRY_API masonry_status MASONRY_CALL masonry_wall_set_junction(masonry_wall *wall,
                                                                  masonry_choice end,
                                                                  const masonry_junction *junction);
#ifdef __cplusplus
}
#endif
#endif
#endif
