! A metre of wall under an eccentric force, to SIA 266, through iso_c_binding.
!
!     gfortran wall.f90 $(pkg-config --libs masonry)
module masonry
    use, intrinsic :: iso_c_binding
    implicit none

    ! From the headers; these numbers never change.
    integer(c_int), parameter :: MASONRY_OK = 0, &
        MASONRY_SIA_266 = 10201, MASONRY_SIA266_MK = 10905, &
        MASONRY_WALL_THICKNESS = 2001, MASONRY_WALL_HEIGHT = 2002, MASONRY_WALL_LENGTH = 2003, &
        MASONRY_LOAD_NORMAL_FORCE = 5002, MASONRY_LOAD_TOP_ECCENTRICITY = 5003, &
        MASONRY_LOAD_BASE_ECCENTRICITY = 5004, MASONRY_CHECK_NORMAL_FORCE = 20004

    interface
        integer(c_int) function masonry_code_new(code, standard) bind(c)
            import
            type(c_ptr), intent(out) :: code
            integer(c_int), value :: standard
        end function
        integer(c_int) function masonry_material_new_sia266(material, choice) bind(c)
            import
            type(c_ptr), intent(out) :: material
            integer(c_int), value :: choice
        end function
        integer(c_int) function masonry_wall_new(wall) bind(c)
            import
            type(c_ptr), intent(out) :: wall
        end function
        integer(c_int) function masonry_load_case_new(load) bind(c)
            import
            type(c_ptr), intent(out) :: load
        end function
        integer(c_int) function masonry_result_new(result) bind(c)
            import
            type(c_ptr), intent(out) :: result
        end function
        subroutine masonry_code_free(handle) bind(c)
            import
            type(c_ptr), value :: handle
        end subroutine
        subroutine masonry_material_free(handle) bind(c)
            import
            type(c_ptr), value :: handle
        end subroutine
        subroutine masonry_wall_free(handle) bind(c)
            import
            type(c_ptr), value :: handle
        end subroutine
        subroutine masonry_load_case_free(handle) bind(c)
            import
            type(c_ptr), value :: handle
        end subroutine
        subroutine masonry_result_free(handle) bind(c)
            import
            type(c_ptr), value :: handle
        end subroutine
        integer(c_int) function masonry_wall_set(handle, key, number) bind(c)
            import
            type(c_ptr), value :: handle
            integer(c_int), value :: key
            real(c_double), value :: number
        end function
        integer(c_int) function masonry_load_case_set(handle, key, number) bind(c)
            import
            type(c_ptr), value :: handle
            integer(c_int), value :: key
            real(c_double), value :: number
        end function
        integer(c_int) function masonry_wall_set_material(wall, material) bind(c)
            import
            type(c_ptr), value :: wall, material
        end function
        integer(c_int) function masonry_verify(code, wall, load, result) bind(c)
            import
            type(c_ptr), value :: code, wall, load, result
        end function
        type(c_ptr) function masonry_result_message(result) bind(c)
            import
            type(c_ptr), value :: result
        end function
        integer(c_int) function masonry_result_verdict(result) bind(c)
            import
            type(c_ptr), value :: result
        end function
        integer(c_int) function masonry_result_find_check(result, id, place) bind(c)
            import
            type(c_ptr), value :: result
            integer(c_int), value :: id, place
        end function
        real(c_double) function masonry_result_check_resistance(result, check) bind(c)
            import
            type(c_ptr), value :: result
            integer(c_int), value :: check
        end function
        type(c_ptr) function masonry_verdict_text(verdict) bind(c)
            import
            integer(c_int), value :: verdict
        end function
        integer(c_size_t) function strlen(string) bind(c)
            import
            type(c_ptr), value :: string
        end function
    end interface

contains

    ! A copy of a string that the library owns.
    function text(string)
        type(c_ptr), intent(in) :: string
        character(:), allocatable :: text
        character(kind=c_char), pointer :: bytes(:)

        call c_f_pointer(string, bytes, [strlen(string)])
        allocate (character(size(bytes)) :: text)
        text = transfer(bytes, text)
    end function
end module

program eccentric_wall
    use masonry
    implicit none
    type(c_ptr) :: code, brick, wall, load, result
    integer(c_int) :: status

    ! A handle remembers a refused input, so only the verification's status needs a test.
    status = masonry_code_new(code, MASONRY_SIA_266)
    status = masonry_material_new_sia266(brick, MASONRY_SIA266_MK)
    status = masonry_wall_new(wall)
    status = masonry_load_case_new(load)
    status = masonry_result_new(result)

    status = masonry_wall_set_material(wall, brick)
    status = masonry_wall_set(wall, MASONRY_WALL_THICKNESS, 0.2_c_double)
    status = masonry_wall_set(wall, MASONRY_WALL_HEIGHT, 2.68_c_double)
    status = masonry_wall_set(wall, MASONRY_WALL_LENGTH, 1.0_c_double)
    status = masonry_load_case_set(load, MASONRY_LOAD_NORMAL_FORCE, 300e3_c_double)
    status = masonry_load_case_set(load, MASONRY_LOAD_TOP_ECCENTRICITY, 0.0232_c_double)
    status = masonry_load_case_set(load, MASONRY_LOAD_BASE_ECCENTRICITY, 0.0232_c_double)
    call verify_wall()

    ! Millimetres by mistake.
    status = masonry_wall_set(wall, MASONRY_WALL_THICKNESS, 200.0_c_double)
    call verify_wall()

    call masonry_result_free(result)
    call masonry_load_case_free(load)
    call masonry_wall_free(wall)
    call masonry_material_free(brick)
    call masonry_code_free(code)

contains

    subroutine verify_wall()
        integer(c_int) :: check

        if (masonry_verify(code, wall, load, result) /= MASONRY_OK) then
            print '(2a)', 'refused: ', text(masonry_result_message(result))
            return
        end if
        check = masonry_result_find_check(result, MASONRY_CHECK_NORMAL_FORCE, 0_c_int)
        print '(2a, f0.1, a)', text(masonry_verdict_text(masonry_result_verdict(result))), &
            ', N_xRd = ', masonry_result_check_resistance(result, check) / 1e3_c_double, ' kN'
    end subroutine
end program
