// What the decoders throw at bytes that no writer can have made.
#pragma once

#include <stdexcept>

namespace geospanner::io::laz {

/// Says only what is wrong. Whoever handed out the bytes knows their place in the file.
class Damage : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// More bytes are needed than there are.
class Overrun : public Damage {
 public:
  Overrun() : Damage("its bytes end before its points do") {}
};

}  // namespace geospanner::io::laz
