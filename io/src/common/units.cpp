#include "common/units.hpp"

#include <fmt/format.h>

#include <cmath>

#include "text/text.hpp"

namespace geospanner::io {
namespace {

constexpr double international_foot = 0.3048;
constexpr double survey_foot = 1200.0 / 3937;

struct KnownUnit {
  std::string_view name;
  double metres;
  /// In lower case, without blanks and punctuation.
  std::string_view spellings;
};

constexpr KnownUnit known_units[] = {
    {"metres", 1, "m metre metres meter meters metro metros metri masl mamsl mtr"},
    {"feet", international_foot,
     "ift intft ftint ftintl intlft internationalfoot internationalfeet footinternational"},
    {"US survey feet", survey_foot,
     "ftus usft sft usfeet usfoot footus feetus surveyfoot surveyfeet ussurveyfoot ussurveyfeet "
     "ussurveyft"},
    {"kilometres", 1e3, "km kilometre kilometres kilometer kilometers"},
    {"decimetres", 0.1, "dm decimetre decimetres decimeter decimeters"},
    {"centimetres", 1e-2, "cm centimetre centimetres centimeter centimeters"},
    {"millimetres", 1e-3, "mm millimetre millimetres millimeter millimeters"},
    // With the micro sign, and with the Greek letter.
    {"micrometres", 1e-6,
     "um \u00B5m \u03BCm micron microns micrometre micrometres micrometer micrometers"},
    {"nanometres", 1e-9, "nm nanometre nanometres nanometer nanometers"},
    {"inches", 0.0254, "in inch inches"},
    {"yards", 0.9144, "yd yds yard yards"},
    {"fathoms", 1.8288, "fathom fathoms"},
    {"miles", 1609.344, "mi mile miles"},
};

/// WKT rounds a size to as few as seven digits, and the two feet differ in the sixth.
bool is_same_size(double a, double b) {
  return std::abs(a - b) <= 2e-7 * b;
}

}  // namespace

std::optional<LengthUnit> length_unit_named(std::string_view name) {
  std::string word = lower(name);
  std::erase_if(word, [](char c) { return is_ascii(c) && !is_digit(c) && !is_letter(c); });
  if (word.empty()) return std::nullopt;
  if (is_one_of(word, "ft foot feet")) return LengthUnit{"feet", international_foot, true};
  for (const KnownUnit& unit : known_units) {
    if (is_one_of(word, unit.spellings)) return LengthUnit{std::string(unit.name), unit.metres};
  }
  return std::nullopt;
}

LengthUnit length_unit_of(double metres, std::string_view name) {
  for (const KnownUnit& unit : known_units) {
    if (is_same_size(metres, unit.metres)) return {std::string(unit.name), unit.metres};
  }
  if (name.empty()) return {fmt::format("units of {:.9g} m", metres), metres};
  return {"units of " + quote(name), metres};
}

double conversion_factor(const LengthUnit& from, const LengthUnit& to) {
  const auto is_foot = [](const LengthUnit& unit) { return std::abs(unit.metres - 0.3048) < 1e-4; };
  const bool same_foot = (from.any_foot && is_foot(to)) || (to.any_foot && is_foot(from));
  return same_foot || is_same_size(from.metres, to.metres) ? 1 : from.metres / to.metres;
}

}  // namespace geospanner::io
