# shellcheck shell=bash
# What the scripts of this folder share. Sourcing it moves to a scratch folder outside the checkout.

checkout=$(realpath "$(dirname "$0")/../..")
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit

# Shows a command's output only if it fails.
quietly() {
  "$@" >log 2>&1 || { cat log; echo "failed: $*"; exit 1; } >&2
}

# Has the program $1 build the demo's spanner, with any further arguments, and verify it.
run_main_job() {
  cp "$checkout/samples/europe.csv" .
  quietly "$1" build europe.csv -t 1.5 --id name -o edges.csv -o map.html "${@:2}"
  quietly "$1" verify europe.csv edges.csv -t 1.5 --greedy
}

# Configures, in $1/build, a project that gets geospanner by the CMake code $2, with any further
# arguments. That must bring the libraries and nothing else.
configure_user() {
  mkdir "$1"
  cp "$checkout/samples/quick_start.cpp" "$1"
  cat >"$1/CMakeLists.txt" <<END
cmake_minimum_required(VERSION 3.22)
project(user CXX)
include(FetchContent)
set(build_type "\${CMAKE_BUILD_TYPE}")
$2
add_executable(user quick_start.cpp)
target_link_libraries(user PRIVATE geospanner::geometry geospanner::graph)

get_directory_property(parts DIRECTORY "\${geospanner_SOURCE_DIR}" SUBDIRECTORIES)
list(TRANSFORM parts REPLACE ".*/" "")
if(NOT parts STREQUAL "lib;geometry;io" OR NOT "\${CMAKE_BUILD_TYPE}" STREQUAL "\${build_type}")
  message(FATAL_ERROR "it brought \${parts}, and the build type '\${CMAKE_BUILD_TYPE}'")
endif()
END
  quietly cmake -S "$1" -B "$1/build" "${@:3}"
}
