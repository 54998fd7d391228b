declare module "*.ladder" {
  const text: string;
  export default text;
}
