"""From chunks to what the text states: findings, actions and relations."""
