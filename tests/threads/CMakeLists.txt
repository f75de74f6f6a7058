# The tests with many threads again, under ThreadSanitizer and on plain_threads.cpp.
set(geometry ${PROJECT_SOURCE_DIR}/geometry)
set(lib ${PROJECT_SOURCE_DIR}/lib)
file(GLOB sources CONFIGURE_DEPENDS ${geometry}/src/proof/*/*.cpp ${geometry}/src/space/*.cpp
     ${lib}/src/routing/*.cpp)
add_executable(race_tests plain_threads.cpp ${sources} ${geometry}/src/generate.cpp
  ${geometry}/src/greedy/greedy_spanner.cpp ${geometry}/src/measured_edges.cpp
  ${geometry}/src/mst/mst.cpp ${geometry}/src/point_set.cpp
  ${geometry}/src/stretch/measure_stretch.cpp
  ${lib}/src/graph.cpp ${lib}/src/large_vector.cpp ${lib}/src/sort_edges.cpp ${lib}/src/validate.cpp
  ${lib}/src/spanner_among.cpp ${lib}/src/two_way_search.cpp ${lib}/src/worst_pair.cpp
  ../geometry/threads_test.cpp ../geometry/support/clouds.cpp ../lib/support/graphs.cpp)
geospanner_configure(race_tests)
target_include_directories(race_tests PRIVATE ../geometry ../lib
  ${geometry}/include ${geometry}/src ${lib}/include ${lib}/src)
target_compile_options(race_tests PRIVATE -O1 -g1 -fsanitize=thread)
target_link_options(race_tests PRIVATE -fsanitize=thread)
target_link_libraries(race_tests PRIVATE GTest::gtest_main TBB::tbb ${MPFR_LIBRARIES})
