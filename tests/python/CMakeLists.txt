# The C++ voice in test_one_product.py.
add_executable(library_user library_user.cpp)
geospanner_configure(library_user)
target_link_libraries(library_user PRIVATE geospanner::io)
