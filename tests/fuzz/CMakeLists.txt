# Defines a program from the fuzz targets and one of the drivers.
function(geospanner_add_fuzz_targets program driver)
  file(GLOB targets CONFIGURE_DEPENDS *.cpp)
  add_executable(${program} ${driver} ${targets} ../io/support/point_samples.cpp)
  geospanner_configure(${program})
  target_include_directories(${program} PRIVATE . ../io)
  target_compile_definitions(${program} PRIVATE GEOSPANNER_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
endfunction()

geospanner_add_fuzz_targets(fuzz_seeds drivers/seeds.cpp)
geospanner_compile_in_batches(fuzz_seeds)
target_compile_options(fuzz_seeds PRIVATE -O0)
target_link_libraries(fuzz_seeds PRIVATE geospanner_io_internals)
# The same path in every configuration, for the listing below.
set_target_properties(fuzz_seeds PROPERTIES RUNTIME_OUTPUT_DIRECTORY $<1:${PROJECT_BINARY_DIR}/bin>)

# One test a target. Only the program knows their names, so CTest asks it.
set(listing ${CMAKE_CURRENT_BINARY_DIR}/seed_tests.cmake)
file(GENERATE OUTPUT ${listing} CONTENT [[
set(program "$<TARGET_FILE:fuzz_seeds>")
execute_process(COMMAND "${program}" OUTPUT_VARIABLE names)
string(REGEX MATCHALL "[a-z0-9-]+" names "${names}")
if(NOT names)
  add_test(FuzzSeeds.NOT_BUILT fuzz_seeds_NOT_BUILT)
endif()
foreach(name IN LISTS names)
  add_test("FuzzSeeds.${name}" "${program}" "${name}")
endforeach()
]])
set_property(DIRECTORY APPEND PROPERTY TEST_INCLUDE_FILES ${listing})

option(GEOSPANNER_BUILD_FUZZERS "Build the fuzzer of the parsers; needs Clang" OFF)
if(GEOSPANNER_BUILD_FUZZERS)
  include(Fuzzer.cmake)
endif()
