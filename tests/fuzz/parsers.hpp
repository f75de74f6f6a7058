// The parsers that can be fuzzed. To add one, define a Parser in any file here.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace geospanner::fuzz {

/// Makes itself known under its name when constructed.
struct Parser {
  /// `flags` is one more fuzzed byte, to choose options by; 0 should mean none. A Error is a
  /// right answer. Any other exception, a crash, a hang or a large allocation is a finding.
  using Run = std::function<void(std::uint8_t flags, const std::string& bytes)>;
  /// Valid files to start from.
  using Seeds = std::function<std::vector<std::string>()>;

  Parser(const std::string& name, Run run, Seeds seeds);
};

/// Makes it a finding if a parser's result breaks its contract.
void require(bool holds, const char* contract);

/// A Parser as the programs in drivers/ see it.
struct Target {
  Parser::Run run;
  Parser::Seeds seeds;

  /// Runs the parser once. False if it rightly refuses the bytes.
  bool accepts(std::uint8_t flags, const std::string& bytes) const;
};

/// For any other name than a parser's, lists those and ends the program: with success if the name
/// is empty.
const Target& choose_target(const std::string& name);

}  // namespace geospanner::fuzz
