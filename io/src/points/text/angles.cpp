#include "points/text/angles.hpp"

#include <algorithm>
#include <cmath>
#include <string>

#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::io {
namespace {

constexpr std::size_t longest_angle = 64;

/// What may follow degrees, minutes and seconds. A mark stands before those that begin it.
constexpr std::string_view angle_marks[] = {"° º ˚ 度 degrees deg d",
                                            "′ ' ’ ‘ ´ ʹ ` 分 minutes min m",
                                            "″ \" ” “ ʺ '' ′′ ’’ ´´ 秒 seconds sec"};

/// Removes the first of `marks` with which `text` begins, and returns it. `text` is in lower case.
std::string_view take_angle_mark(std::string_view& text, std::string_view marks) {
  text = trim_field(text);
  while (!marks.empty()) {
    const std::string_view mark = take_word(marks);
    if (!text.starts_with(mark)) continue;
    text.remove_prefix(mark.size());
    return mark;
  }
  return {};
}

std::optional<Hemisphere> take_hemisphere(std::string_view& text) {
  const std::string_view word =
      take_angle_mark(text, "northern southern eastern western north south east west n s e w");
  if (word.empty()) return std::nullopt;
  return Hemisphere{word[0] == 'n' || word[0] == 's' ? Role::latitude : Role::longitude,
                    word[0] == 's' || word[0] == 'w'};
}

struct AnglePart {
  double value = 0;
  std::size_t whole_digits = 0;
};

/// No part reaches a thousand, so a comma can only be a decimal mark.
std::optional<AnglePart> take_angle_part(std::string_view& text) {
  constexpr std::string_view digits = "0123456789";
  text = trim_field(text);
  const std::size_t whole = std::min(text.find_first_not_of(digits), text.size());
  if (whole == 0) return std::nullopt;
  std::size_t end = whole;
  if (end + 1 < text.size() && (text[end] == '.' || text[end] == ',') && is_digit(text[end + 1])) {
    end = std::min(text.find_first_not_of(digits, end + 1), text.size());
  }
  std::string number(text.substr(0, end));
  std::ranges::replace(number, ',', '.');
  text.remove_prefix(end);
  return AnglePart{parse_number(number).value_or(0), whole};
}

using AngleParts = std::array<double, 3>;

/// Aviation, NMEA and UN/LOCODE write DDMM or DDMMSS, with a third D for a longitude.
bool unpack_angle(AngleParts& parts, std::size_t digits, Angle& angle) {
  const std::size_t after_degrees = digits - (angle.axis == Role::latitude ? 2 : 3);
  if (angle.axis == Role::unknown || (after_degrees != 2 && after_degrees != 4)) return false;
  angle.packed = true;
  angle.parts = 1 + after_degrees / 2;
  for (std::size_t part = angle.parts - 1; part > 0; --part) {
    parts[part] = std::fmod(parts[0], 100);
    parts[0] = std::floor(parts[0] / 100);
  }
  return true;
}

/// In "48d51m24s" the last letter marks seconds, and in "48d51m24S" the south. In capitals
/// throughout it could be either.
enum class LastS { seconds, south, doubtful };

LastS meaning_of_last_s(std::string_view written) {
  if (!written.ends_with('S')) return LastS::seconds;
  return written.find('m') != std::string_view::npos ? LastS::south : LastS::doubtful;
}

std::optional<CoordinatePair> pair_of_numbers(std::string_view text, std::string_view gap) {
  CoordinatePair pair;
  for (pair.size = 0; pair.size < 3;) {
    const std::size_t end = text.find(gap);
    const auto value = parse_number(text.substr(0, end));
    if (!value) break;
    pair.values[pair.size++] = *value;
    if (end == std::string_view::npos) return pair.size > 1 ? std::optional(pair) : std::nullopt;
    text.remove_prefix(end + gap.size());
    if (gap == " ") text = trim(text);
  }
  return std::nullopt;
}

std::optional<CoordinatePair> pair_of_angles(std::string_view left, std::string_view right) {
  const auto first = parse_angle(left);
  const auto second = first ? parse_angle(right) : std::nullopt;
  if (!first || !second || first->marked != second->marked) return std::nullopt;
  const bool lettered = first->axis != Role::unknown;
  if (lettered != (second->axis != Role::unknown)) return std::nullopt;
  if (lettered && first->axis == second->axis) return std::nullopt;
  // Without marks, "7 48.85 N 2.35 E" opens with a point number, and "1 2, 3 4" is anything.
  const bool colons = left.find(':') != std::string_view::npos;
  if (!first->marked &&
      (first->parts != second->parts || (first->parts > 1 && !lettered && !colons))) {
    return std::nullopt;
  }
  const bool angles = lettered || first->marked || first->parts > 1;
  return CoordinatePair{{first->degrees, second->degrees}, 2, first->axis, angles};
}

/// Cuts `text` in two at one of `gaps`, or after a hemisphere, if that gives just one reading.
std::optional<CoordinatePair> cut_into_angles(std::string_view text, std::string_view gaps) {
  std::optional<CoordinatePair> found;
  for (std::size_t at = 1; at + 1 < text.size(); ++at) {
    if (gaps.find(text[at]) == std::string_view::npos) continue;
    const bool letter = is_letter(text[at]);
    const auto pair = pair_of_angles(text.substr(0, at + letter), text.substr(at + 1));
    if (!pair) continue;
    if (found && found->values != pair->values) return std::nullopt;
    found = pair;
  }
  return found;
}

}  // namespace

std::optional<Hemisphere> parse_hemisphere(std::string_view text) {
  if (text.size() > longest_angle) return std::nullopt;
  const std::string small = lower(text);
  std::string_view rest = small;
  const auto hemisphere = take_hemisphere(rest);
  return rest.empty() ? hemisphere : std::nullopt;
}

std::optional<Angle> parse_angle(std::string_view text) {
  text = trim_field(text);
  // Quotes around a field stay on it if the mark of its seconds was not doubled.
  if (text.size() > 2 && text.front() == '"' && text.back() == '"') {
    text = text.substr(1, text.size() - 2);
  }
  if (text.size() > longest_angle) return std::nullopt;
  const std::string small = lower(with_plain_digits(text));
  std::string_view rest = small;
  auto hemisphere = take_hemisphere(rest);
  const std::string_view sign = take_angle_mark(rest, "+ - − –");
  const bool minus = !sign.empty() && sign != "+";

  Angle angle{.parts = 0};
  AngleParts parts{};
  std::size_t degree_digits = 0;
  std::string_view mark;
  while (angle.parts < 3) {
    const auto part = take_angle_part(rest);
    if (!part) break;
    const std::size_t index = angle.parts++;
    if (index == 0) degree_digits = part->whole_digits;
    if (index > 0 && (part->whole_digits > 3 || std::fmod(parts[index - 1], 1) != 0)) {
      return std::nullopt;
    }
    parts[index] = part->value;
    if (index < 2 && rest.size() > 1 && is_one_of(rest.substr(0, 1), ": - _") &&
        is_digit(rest[1])) {
      rest.remove_prefix(1);
    } else if (index == 2 && mark == "m" && trim(rest).starts_with('s')) {
      const LastS last =
          trim(rest) == "s" && !hemisphere ? meaning_of_last_s(text) : LastS::seconds;
      if (last == LastS::doubtful) return std::nullopt;
      if (last == LastS::seconds) take_angle_mark(rest, "sec s");
    } else {
      mark = take_angle_mark(rest, angle_marks[index]);
      if (index == 0) angle.marked = !mark.empty();
    }
  }
  if (!hemisphere) hemisphere = take_hemisphere(rest);
  if (angle.parts == 0 || !rest.empty()) return std::nullopt;
  if (hemisphere && minus && !hemisphere->negative) return std::nullopt;
  if (hemisphere) angle.axis = hemisphere->axis;

  const bool alone = angle.parts == 1;
  if (degree_digits > 3 && (!alone || angle.marked || !unpack_angle(parts, degree_digits, angle))) {
    return std::nullopt;
  }
  // Seconds are often rounded up to 60 without a carry.
  if (parts[1] >= 60 || parts[2] > 60) return std::nullopt;
  const bool detailed = !alone || small.find_first_of(".,") != std::string::npos;
  angle.evident = angle.marked ? detailed || hemisphere || mark != "d"
                               : hemisphere && detailed && !angle.packed;
  angle.degrees = parts[0] + parts[1] / 60 + parts[2] / 3600;
  if (minus || (hemisphere && hemisphere->negative)) angle.degrees = 0 - angle.degrees;
  return angle;
}

std::optional<CoordinatePair> parse_pair(std::string_view text) {
  text = trim_field(text);
  if (const std::size_t last = text.rfind("\n("); last != std::string_view::npos) {
    text.remove_prefix(last + 1);
  }
  if (text.size() < 3 || text.size() > 2 * longest_angle) return std::nullopt;
  const bool square = text.front() == '[' && text.back() == ']';
  const bool bracketed = square || (text.front() == '(' && text.back() == ')') ||
                         (text.front() == '{' && text.back() == '}');
  if (bracketed) text = trim(text.substr(1, text.size() - 2));
  if (text.starts_with("geo:")) text.remove_prefix(4);

  std::optional<CoordinatePair> pair;
  for (const std::string_view gap : {", ", ",", " ", "; ", ";"}) {
    if (!pair) pair = pair_of_numbers(text, gap);
  }
  // Blanks before commas, which may be decimal marks.
  for (const std::string_view gaps : {";/|", " ", ",", "NSEW"}) {
    if (!pair) pair = cut_into_angles(text, gaps);
  }
  // In "48,85, 2,35" only the comma before the blank separates.
  if (const std::size_t gap = text.find(", "); !pair && gap != std::string_view::npos) {
    pair = pair_of_angles(text.substr(0, gap), text.substr(gap + 2));
  }
  if (!pair) return std::nullopt;
  pair->customary = pair->size == 2 && !square &&
                    (pair->angles || text.find_first_of(",;/|") != std::string_view::npos);
  const auto has_fraction = [](double value) { return value != std::trunc(value); };
  pair->evident = bracketed || pair->angles || std::ranges::count(text, '.') >= 2 ||
                  (has_fraction(pair->values[0]) && has_fraction(pair->values[1]));
  return pair;
}

}  // namespace geospanner::io
