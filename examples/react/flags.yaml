# Edit and save while the page is open: it follows without a reload.
flags:
  new-banner:
    public: true
    default: false # try true
  button-text:
    public: true
    default: Sign up
  # Not public, so the browser cannot even tell that it exists.
  fraud-threshold: 0.8
