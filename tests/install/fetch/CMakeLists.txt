cmake_minimum_required(VERSION 3.14)
project(host LANGUAGES C)

include(FetchContent)
FetchContent_Declare(masonry GIT_REPOSITORY ${REPOSITORY} GIT_TAG main)
FetchContent_MakeAvailable(masonry)

add_executable(host ${EXAMPLE})
target_link_libraries(host PRIVATE masonry::masonry)
