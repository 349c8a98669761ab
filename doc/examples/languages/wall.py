"""A metre of wall under an eccentric force, to SIA 266, through ctypes."""

import sys
from contextlib import ExitStack
from ctypes import CDLL, POINTER, byref, c_char_p, c_double, c_int, c_void_p
from itertools import count, takewhile

lib = CDLL("libmasonry-1.dll" if sys.platform == "win32"
           else "libmasonry.so.1")

# Handles are pointers; statuses, verdicts, ids and indices are ints.
NEW = POINTER(c_void_p)
for name, returns, takes in [
    ("code_new", c_int, [NEW, c_int]),
    ("material_new_sia266", c_int, [NEW, c_int]),
    ("wall_new", c_int, [NEW]),
    ("load_case_new", c_int, [NEW]),
    ("result_new", c_int, [NEW]),
    ("wall_set", c_int, [c_void_p, c_int, c_double]),
    ("wall_set_material", c_int, [c_void_p, c_void_p]),
    ("load_case_set", c_int, [c_void_p, c_int, c_double]),
    ("verify", c_int, [c_void_p] * 4),
    ("result_message", c_char_p, [c_void_p]),
    ("result_verdict", c_int, [c_void_p]),
    ("result_find_check", c_int, [c_void_p, c_int, c_int]),
    ("result_check_resistance", c_double, [c_void_p, c_int]),
    ("status_text", c_char_p, [c_int]),
    ("verdict_text", c_char_p, [c_int]),
    ("id_at", c_int, [c_int]),
    ("id_identifier", c_char_p, [c_int]),
]:
    function = getattr(lib, "masonry_" + name)
    function.restype, function.argtypes = returns, takes

# The library lists its own constants, so none is copied from the headers.
ID = {lib.masonry_id_identifier(i).decode()[len("MASONRY_"):]: i
      for i in takewhile(bool, map(lib.masonry_id_at, count()))}


def new(stack: ExitStack, kind: str, *choices: int, how: str = "") -> c_void_p:
    """Create a handle that is freed when the stack closes."""
    handle = c_void_p()
    status = getattr(lib, f"masonry_{kind}_new{how}")(byref(handle), *choices)
    if status != 0:
        raise RuntimeError(lib.masonry_status_text(status).decode())
    free = getattr(lib, f"masonry_{kind}_free")
    free.restype, free.argtypes = None, [c_void_p]
    stack.callback(free, handle)
    return handle


def verify(wall: c_void_p, load: c_void_p) -> str:
    with ExitStack() as stack:
        code = new(stack, "code", ID["SIA_266"])
        result = new(stack, "result")
        if lib.masonry_verify(code, wall, load, result) != 0:
            return f"refused: {lib.masonry_result_message(result).decode()}"
        verdict = lib.masonry_verdict_text(lib.masonry_result_verdict(result))
        check = lib.masonry_result_find_check(
            result, ID["CHECK_NORMAL_FORCE"], 0)
        resistance = lib.masonry_result_check_resistance(result, check)
    return f"{verdict.decode()}, N_xRd = {resistance / 1e3:.1f} kN"


def main() -> None:
    with ExitStack() as stack:
        brick = new(stack, "material", ID["SIA266_MK"], how="_sia266")
        wall = new(stack, "wall")
        load = new(stack, "load_case")

        lib.masonry_wall_set_material(wall, brick)
        lib.masonry_wall_set(wall, ID["WALL_THICKNESS"], 0.2)
        lib.masonry_wall_set(wall, ID["WALL_HEIGHT"], 2.68)
        lib.masonry_wall_set(wall, ID["WALL_LENGTH"], 1.0)
        lib.masonry_load_case_set(load, ID["LOAD_NORMAL_FORCE"], 300e3)
        lib.masonry_load_case_set(load, ID["LOAD_TOP_ECCENTRICITY"], 0.0232)
        lib.masonry_load_case_set(load, ID["LOAD_BASE_ECCENTRICITY"], 0.0232)
        print(verify(wall, load))

        # Millimetres by mistake.
        lib.masonry_wall_set(wall, ID["WALL_THICKNESS"], 200)
        print(verify(wall, load))


if __name__ == "__main__":
    main()
