// Asserting on the errors that readers and writers throw.
#pragma once

#include <gtest/gtest.h>

#include <string_view>

#include "app/wording.hpp"
#include "geospanner/io/error.hpp"
#include "support/workspace.hpp"

namespace geospanner::test {

/// For EXPECT_TRUE: whether `work` throws a Error whose message, as the program words it, holds
/// `part`.
template <class Work>
::testing::AssertionResult fails_with(const Work& work, std::string_view part) {
  try {
    work();
  } catch (const io::Error& error) {
    return contains(cli::as_flags(error.what()), part);
  }
  return ::testing::AssertionFailure() << "no error, but expected: " << part;
}

}  // namespace geospanner::test
