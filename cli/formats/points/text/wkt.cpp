#include "formats/points/text/wkt.hpp"

#include <string>

#include "io/numbers.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
namespace {

std::int64_t take_srid(std::string_view& text) {
  constexpr std::string_view prefix = "srid=";
  const std::size_t end = text.find(';');
  if (end == std::string_view::npos || lower(text.substr(0, prefix.size())) != prefix) return 0;
  const auto srid = parse_integer(text.substr(prefix.size(), end - prefix.size()));
  if (srid) text.remove_prefix(end + 1);
  return srid.value_or(0);
}

/// What stands before the bracket, in lower case and without blanks: "pointz".
std::string type_of(std::string_view text) {
  std::string type = lower(text.substr(0, text.find('(')));
  std::erase_if(type, is_blank);
  return type;
}

}  // namespace

bool looks_like_wkt(std::string_view text) {
  take_srid(text);
  const std::string type = type_of(text);
  for (const std::string_view name :
       {"point", "multipoint", "linestring", "multilinestring", "polygon", "multipolygon"}) {
    if (!type.starts_with(name)) continue;
    const std::string_view rest = std::string_view(type).substr(name.size());
    if (is_one_of(rest, "empty zempty mempty zmempty") ||
        (text.ends_with(')') && (rest.empty() || is_one_of(rest, "z m zm")))) {
      return true;
    }
  }
  return false;
}

bool is_empty_wkt(std::string_view text) {
  if (text.ends_with(')')) return false;
  take_srid(text);
  return looks_like_wkt(text) || type_of(text) == "geometrycollectionempty";
}

std::optional<WktPoint> parse_wkt_point(std::string_view text) {
  WktPoint point;
  point.srid = take_srid(text);
  std::string type = type_of(text);
  const bool multi = type.starts_with("multi");
  if (multi) type.erase(0, type.find("point"));
  const std::size_t open = text.find('(');
  if (open == std::string_view::npos || !text.ends_with(')') ||
      !is_one_of(type, "point pointz pointm pointzm")) {
    return std::nullopt;
  }
  text = text.substr(open + 1, text.size() - open - 2);
  text = trim(text);
  if (multi && text.starts_with('(') && text.ends_with(')')) text = text.substr(1, text.size() - 2);
  std::size_t count = 0;
  for (auto word = take_word(text); !word.empty(); word = take_word(text), ++count) {
    const auto value = parse_number(word);
    if (!value) return std::nullopt;
    if (count < 3) point.coordinates[count] = *value;
  }
  const bool right_count =
      type == "point" ? count >= 2 && count <= 4 : count == (type == "pointzm" ? 4 : 3);
  if (!right_count) return std::nullopt;
  point.dimension = count == 2 || type == "pointm" ? 2 : 3;
  return point;
}

}  // namespace geospanner::cli
