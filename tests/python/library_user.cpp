// `geospanner build` or `sparsify` by the public headers alone, with a line for each note.
// Usage: library_user COMMAND INPUT OUTPUT STRETCH [avoid|within|along FILE]...
#include <geospanner/greedy_graph_spanner.hpp>
#include <geospanner/io/graphs.hpp>
#include <geospanner/io/networks.hpp>
#include <geospanner/routed_spanner.hpp>
#include <iostream>

namespace io = geospanner::io;

namespace {

void print(const std::vector<std::string>& notes) {
  for (const std::string& note : notes) std::cout << note << '\n';
}

void build(const std::vector<std::string>& words) {
  io::MapFiles files;
  for (std::size_t i = 5; i + 1 < words.size(); i += 2) {
    (words[i] == "avoid"    ? files.avoid
     : words[i] == "within" ? files.within
                            : files.along)
        .push_back(words[i + 1]);
  }
  const io::Scene scene = io::read_map(io::read_points(words[2]), files);
  print(scene.file.notes);
  for (const io::LayerSummary& layer : scene.layers) print(layer.notes);
  print(scene.notes);
  const auto edges = scene.with_points(
      [&](const auto& points) { return geospanner::greedy_spanner(points, std::stod(words[4])); });
  print(io::write_network(words[3], scene, edges));
}

void sparsify(const std::vector<std::string>& words) {
  const io::GraphFile file = io::read_graph(words[2]);
  print(file.notes);
  print(io::write_graph(words[3], file.names,
                        geospanner::greedy_spanner(file.graph, std::stod(words[4])).edges));
}

}  // namespace

int main(int argc, char** argv) {
  const std::vector<std::string> words(argv, argv + argc);
  try {
    (words.at(1) == "build" ? build : sparsify)(words);
  } catch (const io::Error& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
