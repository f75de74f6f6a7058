find_package(TBB REQUIRED)

geospanner_add_library(graph)
target_link_libraries(geospanner_graph PRIVATE TBB::tbb)
geospanner_compile_together(geospanner_graph graphs FILES src/*.cpp src/routing/*.cpp LEVEL -O2)
