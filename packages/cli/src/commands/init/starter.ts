/** The flag file that `init` writes. */
export const STARTER = `# Feature flags. A running app follows edits within a second; "headgate lint" checks them.
version: 1

# Audiences that several flags can share.
segments:
  staff:
    conditions:
      - { field: email, operator: endsWith, value: "@example.com" }

flags:
  # true makes maintenanceMode() answer every request with 503.
  maintenance-mode: false

  beta:
    # false is the kill switch: off for everyone, whatever follows.
    enabled: true
    # The first rule that applies decides.
    rules:
      - { id: staff, segment: staff }
    # Of everyone else, by userId, from 0 to 100. Raising it drops nobody.
    percentage: 10
    # These fields replace the flag's own when HEADGATE_ENV or NODE_ENV has that name.
    environments:
      development: { percentage: 100 }
    meta:
      description: The routes behind requireFeature('beta')
      kind: release
`;
