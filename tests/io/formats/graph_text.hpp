// A graph file as one line of text, to compare with.
#pragma once

#include <string>
#include <vector>

#include "app/wording.hpp"
#include "geospanner/io/error.hpp"
#include "graphs/graph_file.hpp"
#include "support/workspace.hpp"
#include "text/numbers.hpp"

namespace geospanner::test {

/// As in "3: a-b:1.5 b-c:2", the number of vertices and each edge as listed; or else the error.
inline std::string graph_text(const std::string& name, const std::string& bytes,
                              const io::GraphReadOptions& options = {}) {
  try {
    const io::GraphFile file = read_graph(io::Input::from_bytes(name, bytes), options);
    std::string text = std::to_string(file.graph.vertices) + ':';
    for (const Edge& edge : file.graph.edges) {
      text += ' ' + file.names[edge.u] + '-' + file.names[edge.v] + ':';
      io::append_number(text, edge.length);
    }
    return text;
  } catch (const io::Error& error) {
    return cli::as_flags(error.what());
  }
}

struct GraphFault {
  std::string name, bytes, message;
};

inline void expect_graph_faults(const std::vector<GraphFault>& faults) {
  for (const auto& [name, bytes, message] : faults)
    EXPECT_TRUE(contains(graph_text(name, bytes), message));
}

inline io::GraphReadOptions with_format(const std::string& format) {
  return {format, {}, false, {}};
}

inline io::GraphReadOptions with_weight(const std::string& column) {
  return {"", {"1", "2", column}, false, {}};
}

inline io::GraphReadOptions without_weights() {
  return {"", {}, true, {}};
}

}  // namespace geospanner::test
