// Prints the milliseconds that Node takes to import a package, as JSON.
const start = performance.now()
await import(process.argv[2])
console.log(JSON.stringify({ milliseconds: performance.now() - start }))
