// Flags as plain data, from which the parser, the help, the man page and the completion are made.
#pragma once

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "geospanner/io/error.hpp"

namespace geospanner::cli {

using namespace io;

struct Flag {
  /// "-t,--stretch" for an option, "POINTS" for a positional argument.
  std::string names;
  /// What the help calls the value; empty for a switch.
  std::string value_name;
  std::string help;
  /// Stores one value. Throws Error with the cause and the mend; store() adds the place.
  std::function<void(const std::string&)> take;
  std::vector<std::string> choices = {};
  bool required = false;
  bool repeats = false;

  bool positional() const { return !names.starts_with('-'); }
  bool is_switch() const { return value_name.empty(); }
  /// As in "--stretch".
  std::string long_name() const { return names.substr(names.rfind(',') + 1); }

  /// Calls `take`, unless the value is empty or none of the choices. A Error names the flag.
  void store(const std::string& value) const;
};

using Flags = std::vector<Flag>;

Flags operator+(Flags first, const Flags& second);

// Each function below binds a flag to a variable, which must outlive the parsing.

Flag required(Flag flag);
Flag switch_flag(std::string names, std::string help, bool& into);
Flag text_flag(std::string names, std::string value_name, std::string help, std::string& into);

/// May be given several times.
Flag repeated_flag(std::string names, std::string value_name, std::string help,
                   std::vector<std::string>& into);

/// Items separated by commas.
Flag list_flag(std::string names, std::string value_name, std::string help,
               std::vector<std::string>& into);

/// A real number of at least 1, or "inf".
Flag stretch_flag(std::string names, std::string value_name, std::string help,
                  std::optional<double>& into);

/// A real number of at least 0, or "inf".
Flag length_flag(std::string names, std::string value_name, std::string help, double& into);

/// The items between commas, without blanks around them. Throws Error for an empty one.
std::vector<std::string> split_list(std::string_view text);

/// Throws Error unless `text` is a whole number from `least` to `most`.
std::uint64_t parse_whole_number(const std::string& text, std::uint64_t least, std::uint64_t most);

/// `into` is an unsigned integer that can hold `most`, or an optional one.
template <class Number>
Flag count_flag(std::string names, std::string value_name, std::string help, Number& into,
                std::uint64_t least = 0,
                std::uint64_t most = std::numeric_limits<std::uint64_t>::max()) {
  return {std::move(names), std::move(value_name), std::move(help),
          [&into, least, most](const std::string& text) {
            into = parse_whole_number(text, least, most);
          }};
}

/// Each value with the name that to_string gives it, for choice_flag.
template <class Value>
std::vector<std::pair<std::string, Value>> named(std::initializer_list<Value> values) {
  std::vector<std::pair<std::string, Value>> choices;
  for (const Value value : values) choices.emplace_back(to_string(value), value);
  return choices;
}

/// One of the named values. `into` is a Value or an optional one.
template <class Value, class Into>
Flag choice_flag(std::string names, std::string help,
                 const std::vector<std::pair<std::string, Value>>& choices, Into& into) {
  Flag flag{std::move(names), "NAME", std::move(help), [&into, choices](const std::string& text) {
              for (const auto& choice : choices) {
                if (choice.first == text) into = choice.second;
              }
            }};
  for (const auto& choice : choices) flag.choices.push_back(choice.first);
  return flag;
}

}  // namespace geospanner::cli
