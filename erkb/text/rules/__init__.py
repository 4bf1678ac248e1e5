"""The rule files, checked and compiled: vocabulary, patterns and scopes."""
