vim.lsp.config('quoin', {
  cmd = { 'npx', '--no-install', 'quoin', 'lsp' },
  filetypes = { 'typescript', 'typescriptreact' },
  root_markers = { 'pnpm-workspace.yaml', '.git', 'package.json' },
})
vim.lsp.enable('quoin')
