# For FetchContent and add_subdirectory: gives masonry::masonry, static unless BUILD_SHARED_LIBS is
# set. Tests, installation and packages belong to the Makefile.
cmake_minimum_required(VERSION 3.14...3.25)

file(STRINGS include/masonry/core.h version REGEX "^#define MASONRY_VERSION_(MAJOR|MINOR|PATCH) ")
string(REGEX MATCHALL "[0-9]+" version "${version}")
list(JOIN version . version)
project(masonry VERSION ${version} LANGUAGES C)

file(GLOB sources CONFIGURE_DEPENDS lib/*/*.c)
add_library(masonry ${sources})
add_library(masonry::masonry ALIAS masonry)

target_include_directories(masonry PUBLIC include PRIVATE lib)
target_compile_definitions(masonry PRIVATE MASONRY_BUILD)
set_target_properties(masonry PROPERTIES
  C_STANDARD 99
  C_EXTENSIONS OFF
  C_VISIBILITY_PRESET hidden
  POSITION_INDEPENDENT_CODE ON
  VERSION ${PROJECT_VERSION}
  SOVERSION ${PROJECT_VERSION_MAJOR})

if(MSVC)
  target_compile_options(masonry PRIVATE /utf-8)
else()
  target_compile_options(masonry PRIVATE -ffp-contract=off)
  target_link_libraries(masonry PRIVATE m)
endif()

if(NOT BUILD_SHARED_LIBS)
  target_compile_definitions(masonry PUBLIC MASONRY_STATIC)
elseif(UNIX AND NOT APPLE)
  target_link_options(masonry PRIVATE
    "LINKER:--version-script,${PROJECT_SOURCE_DIR}/packaging/masonry.map")
endif()
