// A metre of wall under an eccentric force, to SIA 266, with handles that free themselves.
//
//     c++ wall.cpp $(pkg-config --cflags --libs masonry)
#include <masonry/masonry.h>

#include <iomanip>
#include <iostream>
#include <memory>
#include <stdexcept>

template <typename T> using handle = std::unique_ptr<T, void (*)(T *)>;

template <typename T, typename New, typename... Arguments>
static handle<T> make(New create, void (*destroy)(T *), Arguments... arguments)
{
    T *raw = nullptr;
    const masonry_status status = create(&raw, arguments...);

    if (status != MASONRY_OK) {
        throw std::runtime_error(masonry_status_text(status));
    }
    return handle<T>(raw, destroy);
}

static void verify(const masonry_wall *wall, const masonry_load_case *load)
{
    const auto code = make(masonry_code_new, masonry_code_free, MASONRY_SIA_266);
    const auto result = make(masonry_result_new, masonry_result_free);

    if (masonry_verify(code.get(), wall, load, result.get()) != MASONRY_OK) {
        std::cout << "refused: " << masonry_result_message(result.get()) << '\n';
        return;
    }
    const int check = masonry_result_find_check(result.get(), MASONRY_CHECK_NORMAL_FORCE, 0);
    std::cout << masonry_verdict_text(masonry_result_verdict(result.get()))
              << ", N_xRd = " << std::fixed << std::setprecision(1)
              << masonry_result_check_resistance(result.get(), check) / MASONRY_KN << " kN\n";
}

int main()
try {
    const auto brick = make(masonry_material_new_sia266, masonry_material_free, MASONRY_SIA266_MK);
    const auto wall = make(masonry_wall_new, masonry_wall_free);
    const auto load = make(masonry_load_case_new, masonry_load_case_free);

    masonry_wall_set_material(wall.get(), brick.get());
    masonry_wall_set(wall.get(), MASONRY_WALL_THICKNESS, 200 * MASONRY_MM);
    masonry_wall_set(wall.get(), MASONRY_WALL_HEIGHT, 2.68);
    masonry_wall_set(wall.get(), MASONRY_WALL_LENGTH, 1.0);
    masonry_load_case_set(load.get(), MASONRY_LOAD_NORMAL_FORCE, 300 * MASONRY_KN);
    masonry_load_case_set(load.get(), MASONRY_LOAD_TOP_ECCENTRICITY, 23.2 * MASONRY_MM);
    masonry_load_case_set(load.get(), MASONRY_LOAD_BASE_ECCENTRICITY, 23.2 * MASONRY_MM);
    verify(wall.get(), load.get());

    // Millimetres by mistake.
    masonry_wall_set(wall.get(), MASONRY_WALL_THICKNESS, 200);
    verify(wall.get(), load.get());
} catch (const std::exception &error) {
    std::cerr << error.what() << '\n';
    return 1;
}
