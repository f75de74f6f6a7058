// From a file of points to a picture of their spanner, or to any other format.
#include <geospanner/greedy_spanner.hpp>
#include <geospanner/io/networks.hpp>
#include <iostream>

int main(int argc, char** argv) {
  if (argc != 3) {
    std::cerr << "usage: scan_to_picture tree.laz tree.svg\n";
    return 2;
  }
  try {
    const auto scan = geospanner::io::read_points(argv[1]);
    for (const auto& note : scan.notes) std::cout << "note: " << note << '\n';
    const auto edges =
        geospanner::greedy_spanner(scan.points, {.stretch = 1.5, .max_length = 0.15});
    geospanner::io::write_network(argv[2], scan, edges, {.title = argv[1]});
    std::cout << edges.size() << " edges on " << scan.points.size() << " points\n";
  } catch (const geospanner::io::Error& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
