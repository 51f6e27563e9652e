# What the fleet's Redis is filled with, if it is empty.
flags:
  maintenance-mode: false
  checkout:
    enabled: true
    meta: { owner: payments, kind: kill-switch }
