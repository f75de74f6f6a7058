#include "app/flags.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>

#include "geospanner/io/error.hpp"
#include "text/numbers.hpp"
#include "text/text.hpp"

namespace geospanner::cli {
namespace {

double parse_stretch(const std::string& text) {
  const std::optional<double> stretch = parse_number(text);
  if (!stretch) throw Error("this is not a number; write it as 1.5, or inf");
  if (!(*stretch >= 1)) {
    throw Error("a stretch is at least 1, since no path is shorter than the direct way");
  }
  return *stretch;
}

}  // namespace

void Flag::store(const std::string& value) const {
  if (value.empty()) throw Error(long_name() + " is empty; give it a value");
  if (!choices.empty() && std::ranges::find(choices, value) == choices.end()) {
    throw Error(fmt::format("{} {}: this is not known; choose from {}", long_name(), value,
                            fmt::join(choices, ", ")));
  }
  try {
    take(value);
  } catch (const Error& error) {
    throw Error(fmt::format("{} {}: {}", long_name(), value, error.what()));
  }
}

Flags operator+(Flags first, const Flags& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

Flag required(Flag flag) {
  flag.required = true;
  return flag;
}

Flag switch_flag(std::string names, std::string help, bool& into) {
  return {std::move(names), "", std::move(help), [&into](const std::string&) { into = true; }};
}

Flag text_flag(std::string names, std::string value_name, std::string help, std::string& into) {
  return {std::move(names), std::move(value_name), std::move(help),
          [&into](const std::string& text) { into = text; }};
}

Flag repeated_flag(std::string names, std::string value_name, std::string help,
                   std::vector<std::string>& into) {
  Flag flag{std::move(names), std::move(value_name), std::move(help),
            [&into](const std::string& text) { into.push_back(text); }};
  flag.repeats = true;
  return flag;
}

Flag list_flag(std::string names, std::string value_name, std::string help,
               std::vector<std::string>& into) {
  return {std::move(names), std::move(value_name), std::move(help),
          [&into](const std::string& text) { into = split_list(text); }};
}

Flag stretch_flag(std::string names, std::string value_name, std::string help,
                  std::optional<double>& into) {
  return {std::move(names), std::move(value_name), std::move(help),
          [&into](const std::string& text) { into = parse_stretch(text); }};
}

Flag length_flag(std::string names, std::string value_name, std::string help, double& into) {
  return {std::move(names), std::move(value_name), std::move(help),
          [&into](const std::string& text) {
            into = parse_number(text).value_or(-1);
            if (into >= 0) return;
            throw Error(
                "give a length as a plain number, such as 0.25, in the unit of the points; on the "
                "globe that is metres");
          }};
}

std::vector<std::string> split_list(std::string_view text) {
  std::vector<std::string> items;
  for (std::size_t begin = 0; begin <= text.size();) {
    const std::size_t end = std::min(text.find(',', begin), text.size());
    items.emplace_back(trim(text.substr(begin, end - begin)));
    if (items.back().empty()) throw Error("the list has an empty item; remove the stray comma");
    begin = end + 1;
  }
  return items;
}

std::uint64_t parse_whole_number(const std::string& text, std::uint64_t least, std::uint64_t most) {
  std::uint64_t number = 0;
  const char* const end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, number);
  if (error != std::errc() || stop != end || number < least || number > most) {
    throw Error(fmt::format("give a whole number from {} to {}", least, most));
  }
  return number;
}

}  // namespace geospanner::cli
