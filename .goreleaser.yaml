# "goreleaser release --snapshot --clean" builds every archive into dist. On a tag, the workflow publishes them.
version: 2
project_name: bellsat

before:
  hooks:
    - scripts/notices.sh THIRD-PARTY-NOTICES

builds:
  - main: ./cmd/bellsat
    env: [CGO_ENABLED=0]
    goos: [linux, darwin, windows]
    goarch: [amd64, arm64]
    flags: [-trimpath]
    ldflags: ["-s -w -X github.com/bellsat/bellsat/internal/base/version.release=v{{ .Version }}"]

archives:
  - name_template: "bellsat-v{{ .Version }}-{{ .Os }}-{{ .Arch }}"
    wrap_in_directory: true
    files: [README.md, LICENSE, THIRD-PARTY-NOTICES, docs/*]
    format_overrides:
      - goos: windows
        formats: [zip]

checksum:
  name_template: "bellsat-v{{ .Version }}.sha256"

changelog:
  disable: true
