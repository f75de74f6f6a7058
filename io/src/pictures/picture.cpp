#include "pictures/picture.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "text/text.hpp"

namespace geospanner::io {
namespace {

/// It says so if the network lacks part of the tree.
std::string tree_legend(const Picture& picture, const std::vector<bool>& marks) {
  const auto held = static_cast<std::size_t>(std::count(marks.begin(), marks.end(), true));
  if (held == picture.mst.size()) return "minimum spanning tree";
  return fmt::format("{} of the MST's {}", held, count_of(picture.mst.size(), "edge"));
}

}  // namespace

Colouring colouring_of(const Picture& picture) {
  if (const std::vector<bool>* kept = picture.details.kept) {
    const auto count = static_cast<std::size_t>(std::count(kept->begin(), kept->end(), true));
    std::vector<bool> added = *kept;
    added.flip();
    return {{"added", count_of(kept->size() - count, "added edge")},
            {"kept", with_commas(count) + " kept"},
            std::move(added)};
  }
  if (picture.junctions > 0) {
    return {{"mst", ""}, {"edges", "network"}, std::vector<bool>(picture.edges.size())};
  }
  std::vector<bool> marks = marks_of(picture.mst, picture.edges);
  return {{"mst", tree_legend(picture, marks)}, {"edges", "other edges"}, std::move(marks)};
}

std::vector<Colouring::Kind> legend_of(const Map& map) {
  std::vector<Colouring::Kind> kinds;
  if (!map.within.empty()) kinds.push_back({"within", "allowed area"});
  if (!map.avoid.empty()) kinds.push_back({"avoid", "obstacles"});
  if (!map.along.empty()) kinds.push_back({"along", "lines of the map"});
  return kinds;
}

std::string escape_markup(std::string_view text) {
  constexpr std::string_view replacement = "\uFFFD";
  std::string escaped;
  for (const char c : to_utf8(text)) {
    if (std::string_view("<>&\"").find(c) != std::string_view::npos) {
      escaped += fmt::format("&#{};", static_cast<int>(c));
    } else if (static_cast<unsigned char>(c) < ' ' && c != '\n' && c != '\t') {
      escaped += replacement;
    } else {
      escaped += c;
    }
    if (escaped.ends_with("\xEF\xBF\xBE") || escaped.ends_with("\xEF\xBF\xBF")) {
      escaped.replace(escaped.size() - replacement.size(), replacement.size(), replacement);
    }
  }
  return escaped;
}

}  // namespace geospanner::io
