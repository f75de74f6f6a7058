// A reference to a function, for code that is compiled once and not for each caller's lambda.
#pragma once

namespace geospanner::detail {

/// Unlike std::function it owns nothing, so it is for arguments only.
template <class... Arguments>
class Callback {
 public:
  template <class Function>
  Callback(const Function& function)
      : function_(&function), call_([](const void* erased, Arguments... arguments) {
          (*static_cast<const Function*>(erased))(arguments...);
        }) {}

  void operator()(Arguments... arguments) const { call_(function_, arguments...); }

 private:
  const void* function_;
  void (*call_)(const void*, Arguments...);
};

}  // namespace geospanner::detail
