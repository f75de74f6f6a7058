// For the tests that hold the public headers to what was released.
#pragma once

#include <type_traits>

namespace geospanner::test {

/// Compiles only if one overload of the function has exactly this signature.
template <class Signature>
constexpr bool has_signature(std::type_identity_t<Signature>* /*function*/) {
  return true;
}

template <class Signature, class Class>
constexpr bool has_member(std::type_identity_t<Signature Class::*> /*member*/) {
  return true;
}

/// Whether the enumerators count from 0 in this order.
template <class... Enum>
constexpr bool count_from_zero(Enum... values) {
  int next = 0;
  return ((static_cast<int>(values) == next++) && ...);
}

}  // namespace geospanner::test
