"""From evidence to states, margins and priorities."""
