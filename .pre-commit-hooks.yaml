# Hooks for the pre-commit framework. They run what CI runs, on the whole tree, since a change to one
# file can give a finding in another.
- id: go-struct-tags-fmt
  name: sort and align struct tags
  entry: go-struct-tags fmt --write --list ./...
  language: node
  files: (\.go|go\.mod|\.go-struct-tags\.json|\.golangci\.\w+)$
  pass_filenames: false
- id: go-struct-tags-lint
  name: check struct tags
  entry: go-struct-tags lint ./...
  language: node
  files: (\.go|go\.mod|\.go-struct-tags\.json|\.golangci\.\w+)$
  pass_filenames: false
