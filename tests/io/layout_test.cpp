// The includes of io/src/ point one way, as docs/architecture.md says.
#include <gtest/gtest.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <map>
#include <set>
#include <string>
#include <string_view>

namespace geospanner::test {
namespace {

/// A header and its source are one part, named as in "streams/input".
using IncludeGraph = std::map<std::string, std::set<std::string>>;

IncludeGraph includes_under(const std::string& folder) {
  const std::filesystem::path root = GEOSPANNER_SOURCE_DIR "/io/src";
  constexpr std::string_view directive = "#include \"";
  IncludeGraph graph;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(root / folder)) {
    const std::string part =
        entry.path().lexically_normal().lexically_relative(root).replace_extension();
    std::ifstream file(entry.path());
    for (std::string line; entry.is_regular_file() && std::getline(file, line);) {
      if (!line.starts_with(directive)) continue;
      const std::string used = line.substr(directive.size(), line.find(".hpp") - directive.size());
      if (used != part && std::filesystem::exists(root / (used + ".hpp"))) graph[part].insert(used);
    }
  }
  return graph;
}

TEST(Layout, EachFolderIncludesOnlyThoseBeforeIt) {
  constexpr std::string_view order[] = {"text/", "streams/",  "tables/", "common/",
                                        "gis/",  "points/",   "graphs/", "edges/",
                                        "maps/", "pictures/", "outputs/"};
  const auto rank = [&](const std::string& part) {
    return std::ranges::find_if(order, [&](auto folder) { return part.starts_with(folder); }) -
           std::begin(order);
  };
  const IncludeGraph graph = includes_under(".");
  EXPECT_GT(graph.size(), 50U);
  for (const auto& [part, all_used] : graph) {
    EXPECT_LT(rank(part), std::ssize(order)) << part << " is in no known folder";
    for (const std::string& used : all_used)
      EXPECT_LE(rank(used), rank(part)) << part << " includes " << used;
  }
}

TEST(Layout, TheFilesBelowTheFormatsFormNoCircle) {
  IncludeGraph graph;
  for (const char* folder : {"text", "streams", "tables"}) graph.merge(includes_under(folder));
  ASSERT_FALSE(graph.empty());
  const auto is_left = [&](const std::string& part) { return graph.contains(part); };
  const auto needs_none = [&](const auto& entry) {
    return std::ranges::none_of(entry.second, is_left);
  };
  while (!graph.empty()) {
    const auto next = std::ranges::find_if(graph, needs_none);
    ASSERT_NE(next, graph.end()) << "a circle among " << ::testing::PrintToString(graph);
    graph.erase(next);
  }
}

}  // namespace
}  // namespace geospanner::test
