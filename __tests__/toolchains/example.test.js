const { browserTest, expectText, withPage } = require('./support/browser');
const { Project } = require('./support/project');

browserTest.each(['dev', 'preview'])('the dashboard works under vite %s', async (command) => {
  const project = new Project().copy('examples/dashboard', '.').install('vite');
  if (command === 'preview') project.run('vite build');

  await withPage(project, [command], async (page) => {
    await expectText(page, '#status', 'Some parts did not load.');
    await expectText(page, '#user', 'Ada');
    await expectText(page, '#orders', 'Unavailable: the orders service answered 404');
    await expectText(page, '#discount', '0%');

    await page.check('[name=orders]');
    await page.fill('[name=coupon]', 'TEA');
    await expectText(page, '#status', 'Ready to order.');
    await expectText(page, '#orders', 'Tea, Kettle');
    await expectText(page, '#discount', '10%');

    await page.fill('[name=coupon]', 'COFFEE');
    await expectText(page, '#status', 'Check the coupon.');
    await expectText(page, '#discount', "Unavailable: there is no coupon 'COFFEE'");
    await expectText(page, '#customer', 'Ada');
    expect(await page.textContent('#checkout-source')).toContain('errPerField<Order>({');
  });
});
