find_package(Boost 1.74 REQUIRED)
find_package(CGAL REQUIRED)

geospanner_add_tests(geometry_tests geospanner::geometry Boost::headers CGAL::CGAL)
target_sources(geometry_tests PRIVATE ../lib/support/graphs.cpp ../lib/support/oracles.cpp)
target_include_directories(geometry_tests PRIVATE ../lib ${PROJECT_SOURCE_DIR}/geometry/src)
# The plain twins take quadratic time.
set_source_files_properties(support/plain.cpp support/plain_regions.cpp support/plain_routes.cpp
                            PROPERTIES COMPILE_OPTIONS -O2)
# These instantiate the library's own templates, and the linker takes their copies for it too.
set_source_files_properties(order_test.cpp routes_test.cpp PROPERTIES COMPILE_OPTIONS -O2)
