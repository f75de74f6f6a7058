#include "graphs/query_tables.hpp"

#include "graphs/edge_rows.hpp"
#include "text/csv_field.hpp"
#include "text/numbers.hpp"

namespace geospanner::io {

PairFile read_pairs(const std::string& path, const TextOptions& text, const FindVertex& find) {
  LineReader lines(Input::open(path), text.encoding);
  const auto rows = open_edge_rows(lines, {.unweighted = true, .text = text});
  std::vector<VertexPair> pairs;
  while (rows->next()) {
    try {
      pairs.push_back({find(rows->end(0)), find(rows->end(1))});
    } catch (const Error& error) {
      rows->fail(error.what());
    }
  }
  return {std::move(pairs), rows->describe(), rows->notes()};
}

std::string route_rows(std::span<const VertexPair> pairs, std::span<const Route> routes,
                       const VertexNames& names) {
  std::string text;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    names.append_csv(text, pairs[i].first);
    names.append_csv(text += ',', pairs[i].second);
    append_number(text += ',', routes[i].distance);
    std::string path;
    for (const Vertex v : routes[i].path) {
      if (!path.empty()) path += names.are_numbers() ? " " : " > ";
      path += names[v];
    }
    append_csv_field(text += ',', path);
    text += '\n';
  }
  return text;
}

void write_graph_field(Output& output, const DistanceField& field, const VertexNames& names,
                       unsigned threads) {
  output.write("vertex,source,distance\n");
  output.write_rows(names.size(), threads,
                    [&](std::size_t begin, std::size_t end, std::string& text) {
                      for (auto v = static_cast<Vertex>(begin); v < end; ++v) {
                        names.append_csv(text, v);
                        text += ',';
                        if (field.source[v] != no_source) names.append_csv(text, field.source[v]);
                        append_number(text += ',', field.distance[v]);
                        text += '\n';
                      }
                    });
}

}  // namespace geospanner::io
