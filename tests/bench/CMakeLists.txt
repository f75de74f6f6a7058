find_package(benchmark REQUIRED)
find_package(CGAL REQUIRED)

if(TARGET geospanner_io)
  add_executable(points_bench points_bench.cpp measure.cpp plot.cpp yardstick.cpp
                 ../geometry/support/clouds.cpp ../geometry/support/scenes.cpp)
  geospanner_configure(points_bench)
  target_include_directories(points_bench PRIVATE ../geometry ${PROJECT_SOURCE_DIR}/geometry/src
                             ${PROJECT_SOURCE_DIR}/lib/src)
  target_compile_definitions(points_bench PRIVATE GEOSPANNER_SAMPLES="${PROJECT_SOURCE_DIR}/samples")
  target_link_libraries(points_bench PRIVATE geospanner_io_internals benchmark::benchmark CGAL::CGAL)
endif()

add_executable(guarantees_table guarantees_table.cpp)
geospanner_configure(guarantees_table)
target_link_libraries(guarantees_table PRIVATE geospanner::geometry)

include(graph.cmake)
