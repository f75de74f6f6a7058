#include "app/failure.hpp"

#include <exception>
#include <new>

#include "app/wording.hpp"

namespace geospanner::cli {

Failure current_failure() {
  try {
    throw;
  } catch (const std::bad_alloc&) {
    return {ExitStatus::bad_input,
            "out of memory; try a larger stretch, a smaller input or a machine with more memory"};
  } catch (const std::exception& error) {
    // Error, and the libraries' refusals of arguments, which are written for people too.
    return {ExitStatus::bad_input, printable(as_flags(error.what()))};
  }
}

}  // namespace geospanner::cli
