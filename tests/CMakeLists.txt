find_package(GTest REQUIRED)
find_package(TBB REQUIRED)
include(GoogleTest)

# Defines a test program from the .cpp files below the current folder. Suites whose names begin
# with "Slow" stay out of the quick run, `ctest -LE slow`.
function(geospanner_add_tests target)
  add_executable(${target})
  geospanner_configure(${target})
  geospanner_compile_in_batches(${target})
  geospanner_add_folders(${target} ${CMAKE_CURRENT_SOURCE_DIR})
  target_include_directories(${target} PRIVATE . ${PROJECT_SOURCE_DIR}/lib/src)
  target_link_libraries(${target} PRIVATE GTest::gmock GTest::gtest_main TBB::tbb ${ARGN})
  # Tests spend their time in the libraries; unoptimised, they compile in half the time.
  target_compile_options(${target} PRIVATE -O0)
  gtest_discover_tests(${target} TEST_FILTER "-Slow*" DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES)
  gtest_discover_tests(${target} TEST_FILTER "Slow*-SlowMpi*" DISCOVERY_MODE PRE_TEST
                       NO_PRETTY_VALUES PROPERTIES LABELS slow)
  # Ranks wait for each other at every step, and beside another test each wait lasts a time slice.
  gtest_discover_tests(${target} TEST_FILTER "SlowMpi*" DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES
                       PROPERTIES LABELS slow RUN_SERIAL TRUE)
endfunction()

add_subdirectory(lib)
add_subdirectory(geometry)
if(GEOSPANNER_BUILD_CLI)
  add_subdirectory(io)
  add_subdirectory(cli)
  add_subdirectory(fuzz)
endif()

option(GEOSPANNER_BUILD_RACE_TESTS "Build race_tests, with ThreadSanitizer" OFF)
if(GEOSPANNER_BUILD_RACE_TESTS)
  add_subdirectory(threads)
endif()
