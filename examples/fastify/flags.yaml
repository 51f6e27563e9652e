# Edit and save while the app runs: a change applies within a second.
# A mistake is logged with its line, and the last good flags stay in force.

segments:
  staff:
    conditions:
      - { field: userId, operator: in, value: [ada, grace] }

flags:
  # Set to true to open GET /beta. Until then it answers like any unknown URL.
  beta: false

  # Set to true to answer 503 everywhere but /livez and /readyz.
  maintenance-mode: false

  # Set to true to swap the middleware that sets Cache-Control.
  edge-caching: false

  # GET /reports is for staff, and for a stable share of the other users.
  reports:
    enabled: true # false is the kill switch
    rules:
      - { id: staff, segment: staff }
    percentage: 0 # try 25, then 100

  # How many items GET /products lists.
  page-size:
    default: 2
    rules:
      - { id: staff, segment: staff, value: 4 }
