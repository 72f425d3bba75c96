export async function benchSize() {}
