#include "formats/common/column_names.hpp"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "io/numbers.hpp"
#include "io/text.hpp"

namespace geospanner::cli {
namespace {

constexpr std::pair<Role, std::string_view> role_words[] = {
    {Role::x, "x xcoord xcoordinate xpos posx coordx"},
    {Role::y, "y ycoord ycoordinate ypos posy coordy"},
    {Role::z, "z zcoord zcoordinate zpos posz coordz"},
    {Role::easting, "easting eastings east e rechtswert"},
    {Role::northing, "northing northings north n hochwert"},
    {Role::longitude,
     "longitude lon long lng longitud longitudine längengrad laengengrad intptlong долгота Долгота "
     "经度 経度"},
    {Role::latitude,
     "latitude lat latitud latitudine breitengrad intptlat широта Широта 纬度 緯度"},
    {Role::elevation, "elevation elev ele altitude alt"},
    {Role::height, "height h depth"},
    {Role::geometry, "wkt geometry geom"},
};

constexpr std::string_view filler_words =
    "coord coords coordinate point pt pos position geo gps utm wgs m ft km mm cm metres meters "
    "feet deg degrees dd dec decimal the";

constexpr std::string_view attribute_words =
    "id fid gid oid uid objectid pointid nodeid index idx no nr num number key code zip fips row "
    "serial seq sequence rank unnamed name label class classification category cluster group type "
    "weight population pop value count demand intensity time date year timestamp";

/// In lower case, split at punctuation, digits and camelCase, and without a unit in brackets.
std::vector<std::string> words_of(std::string_view heading) {
  constexpr std::size_t longest_heading = 100;
  heading = heading.substr(0, std::min(heading.find_first_of("([", 1), longest_heading));
  constexpr std::string_view degree_sign = "°";
  if (heading.ends_with(degree_sign)) heading.remove_suffix(degree_sign.size());
  enum Kind { other, digit, small, capital };
  std::vector<std::string> words;
  Kind previous = other;
  for (const char c : heading) {
    const Kind kind = is_digit(c)                              ? digit
                      : c >= 'A' && c <= 'Z'                   ? capital
                      : (c >= 'a' && c <= 'z') || !is_ascii(c) ? small
                                                               : other;
    if (kind != other) {
      if (kind != previous && !(previous == capital && kind == small)) words.emplace_back();
      words.back() += c;
    }
    previous = kind;
  }
  for (std::string& word : words) word = lower(word);
  return words;
}

Role role_of(std::string_view word) {
  for (const auto& [role, words] : role_words) {
    if (is_one_of(word, words)) return role;
  }
  return Role::unknown;
}

}  // namespace

Meaning meaning_of(std::string_view heading) {
  const std::vector<std::string> words = words_of(heading);
  Meaning meaning{Role::unknown, true};
  bool attribute = trim(heading).empty() || heading == "#";
  for (const std::string& word : words) {
    const Role role = role_of(word);
    // "n" and "e" mean a direction only on their own: "n_points" and "lat_n" are something else.
    const bool stray_letter = words.size() > 1 && is_one_of(word, "e n h");
    if (role != Role::unknown && !stray_letter &&
        (meaning.role == Role::unknown || meaning.role == Role::geometry)) {
      meaning.role = role;
    } else if (!is_one_of(word, filler_words) && word != "84") {
      meaning.exact = false;
      attribute = attribute || is_one_of(word, attribute_words);
    }
  }
  const bool names_a_point =
      words.size() == 1 && is_one_of(words[0], "point pt node vertex city station");
  // As in "GEOID" and "stationid", but not in "centroid_x".
  const bool ends_in_id = words.size() == 1 && words[0].ends_with("id");
  if (attribute || names_a_point || ends_in_id) {
    return {Role::attribute, words.size() == 1 && (attribute || names_a_point)};
  }
  return meaning.role == Role::unknown ? Meaning{} : meaning;
}

std::optional<std::size_t> axis_number(std::string_view heading) {
  const std::vector<std::string> words = words_of(heading);
  if (words.size() != 2 || !is_one_of(words[0], "x dim axis coord")) return std::nullopt;
  return parse_integer(words[1]);
}

std::optional<std::size_t> edge_end_of(std::string_view heading) {
  constexpr std::string_view ends[] = {
      "u i a source src from start tail origin first fromnodeid",
      "v j b target tgt dst dest destination to end head second tonodeid"};
  std::vector<std::string> words = words_of(heading);
  if (words.size() == 2 && is_one_of(words[0], "node vertex point id index v n p") &&
      is_one_of(words[1], "1 2")) {
    return words[1] == "2";
  }
  std::erase_if(words, [](const std::string& word) {
    return is_one_of(word, "node vertex point id index idx");
  });
  for (std::size_t end = 0; end < 2; ++end) {
    if (words.size() == 1 && is_one_of(words[0], ends[end])) return end;
  }
  return std::nullopt;
}

}  // namespace geospanner::cli
