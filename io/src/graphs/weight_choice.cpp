#include "graphs/weight_choice.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>

#include "common/column_names.hpp"
#include "geospanner/io/error.hpp"
#include "graphs/edge_columns.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"
#include "text/utf8.hpp"

namespace geospanner::io {
namespace {

/// From the strongest claim to be the weight to the weakest.
enum class Claim { length, unit_of_length, duration, number, none };

constexpr std::string_view length_unit_words = "km kilometres kilometers metres meters miles";
constexpr std::string_view duration_words =
    "minutes mins seconds secs hours hrs traveltime drivetime walktime runtime elapsed "
    "rtt impedance";
/// Beside "time", these make it a span or a moment.
constexpr std::string_view span_words =
    "travel trip drive driving walk walking ride run running transit transfer flight flow journey "
    "total mean avg min sec s h ms";
constexpr std::string_view moment_words =
    "date datetime timestamp stamp ts unixts unix epoch created updated start end arrival "
    "departure";
constexpr std::string_view amount_words = "count population demand intensity height depth h n";

/// In lower case, with a blank between words: "travel time" for "TravelTime" and "travel_time".
std::string spaced_words(std::string_view name) {
  std::string words;
  for (std::size_t i = 0; i < name.size(); ++i) {
    if (is_capital(name[i]) && i > 0 && is_small_letter(name[i - 1])) words += ' ';
    words += is_letter(name[i]) || !is_ascii(name[i]) ? name[i] : ' ';
  }
  return lower(words);
}

bool has_any_word(std::string_view words, std::string_view wanted) {
  for (auto word = take_word(words); !word.empty(); word = take_word(words)) {
    if (is_one_of(word, wanted)) return true;
  }
  return false;
}

Claim claim_by_name(std::string_view name) {
  if (weight_rank(name)) return Claim::length;
  const std::string words = spaced_words(name);
  if (has_any_word(words, "id")) return Claim::none;
  if (has_any_word(words, length_unit_words)) return Claim::unit_of_length;
  // Seconds may count from 1970, but a delay is a span whatever stands beside it.
  if (has_any_word(words, "duration delay latency")) return Claim::duration;
  if (has_any_word(words, moment_words)) return Claim::none;
  if (has_any_word(words, "time")) {
    if (has_any_word(words, span_words) || has_any_word(words, duration_words)) {
      return Claim::duration;
    }
    return Claim::number;
  }
  if (has_any_word(words, duration_words)) return Claim::duration;
  const bool counts = has_any_word(words, amount_words) || words.starts_with("num ") ||
                      words.starts_with("number of ");
  return counts || meaning_of(name).role == Role::unknown ? Claim::number : Claim::none;
}

bool is_plain_time(const EdgeAttribute& attribute) {
  return claim_by_name(attribute.name) == Claim::number &&
         has_any_word(spaced_words(attribute.name), "time");
}

/// A "time" of over three years in seconds is a moment, counted from 1970.
bool holds_timestamps(const EdgeAttribute& attribute) {
  return std::ranges::all_of(attribute.values, [](const std::string& value) {
    return parse_number(value).value_or(0) >= 1e8;
  });
}

bool holds_clocks(const EdgeAttribute& attribute) {
  return std::ranges::any_of(
      attribute.values, [](const std::string& value) { return parse_duration(value).has_value(); });
}

/// A log of events is in the order of its moments, and "8:30" may be a time of day.
bool could_be_moments(const EdgeAttribute& attribute) {
  constexpr std::size_t beyond_chance = 8;
  const auto number = [](const std::string& value) { return parse_number(value).value_or(0); };
  const auto& values = attribute.values;
  return holds_clocks(attribute) ||
         (values.size() >= beyond_chance && std::ranges::is_sorted(values, {}, number));
}

Claim claim_of(const EdgeAttribute& attribute) {
  if (attribute.name.empty()) return attribute.values.empty() ? Claim::none : Claim::number;
  const Claim claim = claim_by_name(attribute.name);
  if (claim == Claim::length || claim == Claim::none) return claim;
  const auto& values = attribute.values;
  // Such a name over words is an error to report, unless nothing in them is like a measure.
  const auto is_measure = [&](const std::string& value) {
    return is_number(value) || (claim != Claim::number && is_digit(value[0])) ||
           (is_plain_time(attribute) && parse_duration(value));
  };
  const bool measures =
      !values.empty() && 2 * std::ranges::count_if(values, is_measure) >= std::ssize(values);
  return measures && !(is_plain_time(attribute) && holds_timestamps(attribute)) ? claim
                                                                                : Claim::none;
}

}  // namespace

WeightChoice choose_weight(const std::vector<EdgeAttribute>& attributes) {
  std::vector<Claim> claims;
  std::ranges::transform(attributes, std::back_inserter(claims), claim_of);
  const auto best = std::ranges::min_element(claims);
  if (best == claims.end() || *best == Claim::none) {
    const auto clocks = std::ranges::find_if(attributes, [](const EdgeAttribute& attribute) {
      return claim_by_name(attribute.name) == Claim::number && holds_clocks(attribute);
    });
    if (clocks == attributes.end()) return {};
    return {static_cast<std::size_t>(clocks - attributes.begin()), true};
  }
  std::size_t place = best - claims.begin();
  if (*best == Claim::length) {
    for (std::size_t other = place; other < attributes.size(); ++other) {
      const auto rank = weight_rank(attributes[other].name);
      if (rank && rank < weight_rank(attributes[place].name)) place = other;
    }
    return {place};
  }
  const EdgeAttribute& chosen = attributes[place];
  const bool unnamed_words =
      chosen.name.empty() &&
      2 * std::ranges::count_if(chosen.values, is_number) < std::ssize(chosen.values);
  return {place, std::ranges::count(claims, *best) > 1 || unnamed_words ||
                     (is_plain_time(chosen) && could_be_moments(chosen))};
}

bool names_a_weight(std::string_view name) {
  return claim_by_name(name) < Claim::number;
}

std::optional<std::string> choose_weight_key(const std::vector<EdgeAttribute>& attributes,
                                             std::size_t edges, const GraphReadOptions& options,
                                             const std::string& file) {
  const std::vector<std::string>& columns = options.columns;
  if (!columns.empty() &&
      (columns.size() < 2 || columns.size() > 3 || !is_one_of(lower(columns[0]), "1 2 u source") ||
       !is_one_of(lower(columns[1]), "1 2 v target"))) {
    throw Error(file + ": here only the weight can be chosen, as in `weight=length`");
  }
  if (options.unweighted || columns.size() == 2) return std::nullopt;
  std::vector<std::string> keys;
  std::ranges::transform(attributes, std::back_inserter(keys), &EdgeAttribute::name);
  const bool is_named = !columns.empty() || !options.weight.empty();
  std::string wanted = !columns.empty() ? columns[2] : is_named ? options.weight : "weight";
  if (std::ranges::count(keys, wanted) > 0) return wanted;
  if (is_named) {
    throw Error(fmt::format(
        "{}: `weight` names {}, but the edges have {}", file, quote(wanted),
        keys.empty() ? "no attributes; drop it" : quote_all(keys) + "; give one of them"));
  }
  std::vector<EdgeAttribute> candidates = attributes;
  std::erase_if(candidates, [&](const EdgeAttribute& attribute) {
    return attribute.values.size() < edges && !names_a_weight(attribute.name);
  });
  const WeightChoice choice = choose_weight(candidates);
  if (!choice.place) return std::nullopt;
  const std::string& key = candidates[*choice.place].name;
  if (!choice.doubtful) return key;
  throw Error(
      fmt::format("{}: the edges have {}, and the file does not show which is the weight; name it, "
                  "as in {}, or pass `unweighted`",
                  file, quote_all(keys), option("weight", key)));
}

std::string unused_keys_note(const std::vector<EdgeAttribute>& attributes,
                             const std::optional<std::string>& weight) {
  std::vector<std::string> unused;
  for (const EdgeAttribute& attribute : attributes) {
    if (attribute.name != weight) unused.push_back(attribute.name);
  }
  if (unused.empty()) return {};
  return "did not use " + quote_all(unused) + "; `weight=KEY` makes one the weight";
}

std::string uneven_weights_problem(std::string_view key) {
  return "some edges have a " + quote(key) +
         " and some have none; give all of them one, or pass `unweighted`";
}

std::optional<double> parse_duration(std::string_view text) {
  double days = 0;
  if (text.find(" day") != std::string_view::npos) {
    days = parse_number(take_word(text)).value_or(-1);
    if (days < 0 || !is_one_of(take_word(text), "day days day, days,")) return std::nullopt;
    text = trim(text);
  }
  const auto colons = std::ranges::count(text, ':');
  if (colons < 1 || colons > 2) return std::nullopt;
  double seconds = 0;
  for (std::ptrdiff_t part = 0; part <= colons; ++part) {
    const std::string_view digits = text.substr(0, text.find(':'));
    const auto value = parse_number(digits);
    if (!value || !is_digit(digits[0]) || (part > 0 && *value >= 60)) return std::nullopt;
    seconds = 60 * seconds + *value;
    text.remove_prefix(std::min(digits.size() + 1, text.size()));
  }
  return 86'400 * days + seconds;
}

}  // namespace geospanner::io
