#include "text/wkt.hpp"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "geospanner/io/error.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

constexpr std::string_view straight_types =
    "point multipoint linestring linearring multilinestring polygon multipolygon "
    "geometrycollection";
constexpr std::string_view curved_types =
    "circularstring compoundcurve curvepolygon multicurve multisurface triangle tin "
    "polyhedralsurface";
constexpr std::size_t longest_type = 20;
constexpr int deepest_collection = 16;

/// Removes the blanks and then the letters that open `text`, and returns those in lower case.
std::string take_letters(std::string_view& text) {
  while (!text.empty() && is_blank(text[0])) text.remove_prefix(1);
  const auto size = std::ranges::find_if_not(text, is_letter) - text.begin();
  std::string word = lower(text.substr(0, std::min<std::size_t>(size, longest_type + 1)));
  text.remove_prefix(size);
  return word;
}

struct WktHead {
  std::string type;
  /// "z", "m", "zm" or nothing.
  std::string axes = {};
  bool empty = false;
};

/// Removes what stands before a geometry's bracket, as in "POLYGON Z", "POLYGONM" or "POINT EMPTY".
std::optional<WktHead> take_head(std::string_view& text) {
  const auto is_type = [](std::string_view word) {
    return is_one_of(word, straight_types) || is_one_of(word, curved_types);
  };
  WktHead head{take_letters(text)};
  for (const char axis : {'m', 'z'}) {
    if (!head.type.ends_with(axis)) continue;
    head.type.pop_back();
    head.axes.insert(0, 1, axis);
  }
  if (head.type.empty() || !is_type(head.type)) return std::nullopt;
  std::string word = take_letters(text);
  if (word == "z" || word == "m" || word == "zm")
    head.axes = std::exchange(word, take_letters(text));
  head.empty = word == "empty";
  return head.empty || word.empty() ? std::optional(head) : std::nullopt;
}

/// The same for a cell of a table, which may open with an SRID.
std::optional<WktHead> take_head_of_cell(std::string_view& cell, std::int64_t& srid) {
  if (const std::size_t end = cell.find(';');
      end != cell.npos && lower(cell.substr(0, 5)) == "srid=") {
    srid = srid_ending(cell.substr(0, end)).value_or(0);
    cell.remove_prefix(end + 1);
  }
  return take_head(cell);
}

bool take_brackets(std::string_view& text) {
  if (!text.starts_with('(') || !text.ends_with(')')) return false;
  text = trim(text.substr(1, text.size() - 2));
  return true;
}

/// The numbers of a position: x and y, and perhaps a height and a measure.
struct WktNumbers {
  std::array<double, 4> values{};
  /// 0 unless the text is two to four numbers.
  std::size_t count = 0;
};

WktNumbers numbers_in(std::string_view words) {
  WktNumbers numbers;
  for (auto word = take_word(words); !word.empty(); word = take_word(words)) {
    const auto value = parse_number(word);
    if (!value || numbers.count == numbers.values.size()) return {};
    numbers.values[numbers.count++] = *value;
  }
  return numbers.count < 2 ? WktNumbers() : numbers;
}

bool opens_wkt(std::string_view text) {
  const auto head = take_head(text);
  if (!head) return false;
  if (head->empty) return true;
  if (!text.starts_with('(')) return false;
  text = trim(text.substr(1));
  if (text.empty() || text[0] == '(') return true;
  if (is_letter(text[0])) {
    return lower(text.substr(0, 5)) == "empty" || lower(text.substr(0, 3)) == "nan" ||
           take_head(text).has_value();
  }
  // One number alone, as in "Polygon (2)", belongs to a name.
  const std::size_t end = text.find_first_not_of("0123456789+-.eE");
  return end != 0 && (end == std::string_view::npos || text[end] != ')');
}

class WktParser {
 public:
  WktParser(std::string_view text, const NextLine& next_line, Shapes& shapes)
      : text_(text), next_line_(next_line), shapes_(shapes) {}

  std::string_view rest() const { return text_; }

  void geometry(int depth) {
    peek();
    const std::string_view start = text_;
    const auto head = take_head(text_);
    if (!head) fail("a geometry", start);
    if (head->empty) return;
    const std::string& type = head->type;
    if (is_one_of(type, curved_types)) {
      throw Error("a " + quote(type) +
                  " is not read from text; convert it with `ogr2ogr -nlt CONVERT_TO_LINEAR`");
    }
    if (type == "point") return point();
    if (type == "multipoint") return list([&] { point(); });
    if (type == "linestring" || type == "linearring") return line();
    if (type == "multilinestring") return list([&] { line(); });
    if (type == "polygon") return polygon();
    if (type == "multipolygon") return list([&] { polygon(); });
    if (depth == deepest_collection) throw Error("collections nest too deep; flatten them");
    list([&] { geometry(depth + 1); });
  }

 private:
  [[noreturn]] static void fail(const std::string& expected, std::string_view found) {
    throw Error("the well-known text has " + quote(found) + " in place of " + expected +
                "; correct it, or export it again if a spreadsheet has cut it short");
  }

  /// The next character that is not blank, on this line or a later one.
  char peek() {
    while (true) {
      while (!text_.empty() && is_blank(text_[0])) text_.remove_prefix(1);
      if (!text_.empty()) return text_[0];
      const auto line = next_line_();
      if (!line) throw Error("the file ends inside a geometry; export it again");
      text_ = *line;
    }
  }

  bool take(char c) {
    if (peek() != c) return false;
    text_.remove_prefix(1);
    return true;
  }

  bool take_empty() {
    if (!is_letter(peek())) return false;
    std::string_view after = text_;
    if (take_letters(after) != "empty") return false;
    text_ = after;
    return true;
  }

  /// Items between brackets, or EMPTY.
  template <class Item>
  void list(const Item& item) {
    if (take_empty()) return;
    if (!take('(')) fail("an opening bracket", text_);
    do {
      item();
    } while (take(','));
    if (!take(')')) fail("a comma or a closing bracket", text_);
  }

  /// All on one line, or a geometry that was cut short could swallow the next row's numbers.
  Position position() {
    peek();
    const std::string_view whole = text_.substr(0, text_.find_first_of(",)"));
    const auto [values, count] = numbers_in(whole);
    if (count == 0 || !std::isfinite(values[0]) || !std::isfinite(values[1])) {
      fail("a position such as 1.5 2", whole);
    }
    text_.remove_prefix(whole.size());
    return {values[0], values[1]};
  }

  Line path() {
    Line positions;
    list([&] { positions.push_back(position()); });
    return positions;
  }

  /// The points of a multipoint come with brackets or without.
  void point() {
    if (take_empty()) return;
    if (peek() == '(') {
      path();
    } else {
      position();
    }
    ++shapes_.points;
  }

  void line() {
    if (Line positions = path(); !positions.empty()) shapes_.lines.push_back(std::move(positions));
  }

  void polygon() {
    Polygon rings;
    list([&] {
      Line ring = path();
      if (rings.outer.empty()) {
        rings.outer = std::move(ring);
      } else if (!ring.empty()) {
        rings.holes.push_back(std::move(ring));
      }
    });
    if (!rings.outer.empty()) shapes_.polygons.push_back(std::move(rings));
  }

  std::string_view text_;
  const NextLine& next_line_;
  Shapes& shapes_;
};

}  // namespace

std::optional<std::size_t> find_wkt(std::string_view text) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    const bool opens_word = is_letter(text[at]) && (at == 0 || !is_letter(text[at - 1]));
    if (opens_word && opens_wkt(text.substr(at))) return at;
  }
  return std::nullopt;
}

std::optional<std::int64_t> srid_ending(std::string_view before) {
  constexpr std::size_t longest = 24;
  before = trim(before);
  if (before.ends_with(';')) before.remove_suffix(1);
  const std::string end = lower(before.substr(before.size() - std::min(before.size(), longest)));
  const std::size_t at = end.rfind("srid=");
  if (at == std::string::npos) return std::nullopt;
  return parse_integer(std::string_view(end).substr(at + 5));
}

bool looks_like_wkt(std::string_view cell) {
  std::int64_t srid = 0;
  const auto head = take_head_of_cell(cell, srid);
  return head && is_one_of(head->type, straight_types) &&
         (head->empty ? cell.empty() : take_brackets(cell));
}

bool is_empty_wkt(std::string_view cell) {
  return !cell.ends_with(')') && looks_like_wkt(cell);
}

std::optional<WktPoint> parse_wkt_point(std::string_view cell) {
  WktPoint point;
  const auto head = take_head_of_cell(cell, point.srid);
  if (!head || head->empty || !head->type.ends_with("point") || !take_brackets(cell)) {
    return std::nullopt;
  }
  if (head->type == "multipoint") take_brackets(cell);
  const auto [values, count] = numbers_in(cell);
  if (count == 0 || (!head->axes.empty() && count != 2 + head->axes.size())) return std::nullopt;
  point.coordinates = {values[0], values[1], values[2]};
  point.dimension = count == 2 || head->axes == "m" ? 2 : 3;
  return point;
}

std::string_view parse_wkt(std::string_view text, const NextLine& next_line, Shapes& shapes) {
  WktParser parser(text, next_line, shapes);
  parser.geometry(0);
  return parser.rest();
}

}  // namespace geospanner::io
